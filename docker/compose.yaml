# The service and its database. docs/how-to/installing.md has the steps.
services:
  postgresql:
    build:
      context: ..
      dockerfile: docker/postgresql.Dockerfile
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the superuser postgres}
      GAIASEL_PASSWORD: ${GAIASEL_PASSWORD:?choose a password for the role gaiasel}
    volumes:
      - database:/var/lib/postgresql/data
    # Parallel queries share more memory than Docker's 64 MB.
    shm_size: 1gb
    restart: unless-stopped

  gaiasel:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    depends_on:
      postgresql:
        condition: service_healthy
    environment:
      GAIASEL_DB: postgresql://gaiasel@postgresql/gaiasel
      PGPASSWORD: ${GAIASEL_PASSWORD:?choose a password for the role gaiasel}
      GAIASEL_PUBLIC_URL: ${GAIASEL_PUBLIC_URL:-}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - jobs:/var/lib/gaiasel
    stop_grace_period: 1m
    restart: unless-stopped

volumes:
  database:
  jobs:
