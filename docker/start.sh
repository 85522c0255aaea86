#!/bin/sh
# The image's entry point: runs the command given. Before it serves, it installs or upgrades the schema.
set -eu

if [ "${1:-}" = serve ] && [ -n "${GAIASEL_DB:-}" ]; then
    gaiasel install
fi
# gaiasel takes this process's place, so that it gets the signal to stop.
exec gaiasel "$@"
