# One target per service. From the project's root:
#   docker build -f deploy/Dockerfile --target gateway -t crossdock/gateway:0.1.0 .
ARG BUILD_BASE=maven:3.9-eclipse-temurin-17
# Any base with glibc, which OR-Tools needs, and with java and sleep on its path.
ARG RUNTIME_BASE=eclipse-temurin:17-jre-noble

# Maven picks the OR-Tools libraries of the platform that the image is built for, and no others.
FROM ${BUILD_BASE} AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Dmaven.test.skip -pl distribution -am package \
    && mv distribution/target/unpacked/crossdock/lib /built

FROM ${RUNTIME_BASE} AS runtime
WORKDIR /opt/crossdock
USER 10001:10001
# The C allocator otherwise keeps an arena for nearly every thread.
ENV MALLOC_ARENA_MAX=2
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUARKUS_HTTP_PORT=8080
ENV QUARKUS_SHUTDOWN_TIMEOUT=5s
EXPOSE 8080

FROM runtime AS gateway
COPY --from=build /built/gateway service
# Kafka Streams unpacks RocksDB on each start. With this it reuses one name, and a crash leaves no copy behind.
ENV ROCKSDB_SHAREDLIB_DIR=/tmp
# RocksDB needs memory outside the heap. Java picks the collector: the serial one in 1 GiB, and one with short pauses for the heap of many sites.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-Djava.io.tmpdir=/tmp", "-jar", "service/quarkus-run.jar"]

# OR-Tools lies unpacked in the image, so it loads from a read-only file system. CP-SAT needs memory outside the heap.
# Java compiles the search sooner if it inlines less.
FROM runtime AS solver
COPY --from=build /built/native native
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=40", "-XX:MaxInlineLevel=3", "-XX:FreqInlineSize=80", "-XX:+ExitOnOutOfMemoryError", "-XX:ErrorFile=/tmp/crash.log", "-Djava.io.tmpdir=/tmp", "-Dcrossdock.native=native", "-jar", "service/quarkus-run.jar"]

FROM solver AS scheduler-service
COPY --from=build /built/scheduler-service service

FROM solver AS assignment-service
COPY --from=build /built/assignment-service service

FROM solver AS integrated-service
COPY --from=build /built/integrated-service service
