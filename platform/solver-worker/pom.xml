<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crossdock</groupId>
    <artifactId>crossdock-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>crossdock-solver-worker</artifactId>
  <description>What the three solver services share.</description>

  <dependencies>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-generators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-http</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-messaging-kafka</artifactId>
    </dependency>
  </dependencies>
</project>
