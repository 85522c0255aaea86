#!/bin/sh
# The image's health check: succeeds if the service answers and says that it is available.
set -eu

curl --silent --show-error --fail --max-time 10 --noproxy '*' \
    "http://127.0.0.1:${GAIASEL_PORT:-8080}/tap/availability" | grep -q 'available>true<'
