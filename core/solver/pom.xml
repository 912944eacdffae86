<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crossdock</groupId>
    <artifactId>crossdock-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>crossdock-solver</artifactId>
  <description>Local search and CP-SAT behind the planning strategies.</description>

  <properties>
    <tests.options>${tests.computing}</tests.options>
    <!-- A second process would compile the search a second time. -->
    <tests.forks>1</tests.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-planning</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-generators</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-model</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>crossdock</groupId>
      <artifactId>crossdock-planning</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-native-solver</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-${ortools.platform}</artifactId>
                  <version>${ortools.version}</version>
                  <includes>ortools-*/**</includes>
                  <outputDirectory>${project.build.directory}/native</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
