# The TAP service. Build from the top of the checkout: docker build --file docker/Dockerfile .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -DskipTests --projects cli --also-make package \
    && docker/unpack.sh cli/target/gaiasel-*.tar.gz /opt/gaiasel

FROM eclipse-temurin:17-jre-jammy
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home --home-dir /var/lib/gaiasel gaiasel
COPY --from=build /opt/gaiasel /opt/gaiasel
COPY docker/start.sh docker/health.sh /opt/gaiasel/bin/
# The first command makes the class-data archive, which each container would otherwise wait for.
RUN /opt/gaiasel/bin/gaiasel status --version
ENV PATH=/opt/gaiasel/bin:$PATH \
    GAIASEL_HOME=/var/lib/gaiasel \
    GAIASEL_HOST=0.0.0.0
USER 10001
WORKDIR /var/lib/gaiasel
VOLUME /var/lib/gaiasel
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD ["health.sh"]
ENTRYPOINT ["start.sh"]
CMD ["serve"]
