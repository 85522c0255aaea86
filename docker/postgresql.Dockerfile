# PostgreSQL with pgSphere and gaiasel_native. Build from the top of the checkout:
# docker build --file docker/postgresql.Dockerfile .

FROM postgres:15-bookworm AS build
RUN apt-get update \
    && apt-get install --yes --no-install-recommends gcc libc6-dev make "postgresql-server-dev-$PG_MAJOR"
COPY udf/native /source
RUN make -C /source DESTDIR=/built install

FROM postgres:15-bookworm
RUN apt-get update \
    && apt-get install --yes --no-install-recommends "postgresql-$PG_MAJOR-pgsphere" \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /built/usr /usr
COPY docker/create-database.sh /docker-entrypoint-initdb.d/
USER postgres
# Over TCP, since the server that runs the script above listens on its socket alone.
HEALTHCHECK --interval=5s --start-period=1m CMD ["pg_isready", "--host=127.0.0.1"]
