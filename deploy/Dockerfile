# One service's image. From the repository's root:
#   docker build -f deploy/Dockerfile --build-arg SERVICE=projector -t ballast/projector:0.1.0 .

# All four are built in one layer, which their images then share.
FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN ./mvnw -B -q -Dquick -Dmaven.test.skip -pl scenario-generator,projector,optimizer,reporter -am package

FROM eclipse-temurin:17-jre
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app /opt/ballast
COPY deploy/ready /opt/ballast/ready
USER 10001:10001
WORKDIR /tmp
# Rows aligned to cache lines make the kernels faster.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseParallelGC", "-XX:ObjectAlignmentInBytes=64", "-XX:LoopUnrollLimit=100", "-jar", "/opt/ballast/quarkus-run.jar"]
