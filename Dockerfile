FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --no-create-home kvant && install -d -o kvant -m 700 /data
COPY --from=build /build/target/kvant.jar /opt/kvant.jar
USER 10001
ENV KVANT_DATA=/data KVANT_HOST=0.0.0.0 KVANT_PORT=8080
VOLUME /data
EXPOSE 8080
# Plain bash, so that the image needs no HTTP client.
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$KVANT_PORT && printf 'GET /healthz HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/opt/kvant.jar"]
CMD ["serve"]
