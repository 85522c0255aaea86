#!/bin/sh
# Unpacks the tarball for an image.
#   unpack.sh TARBALL FOLDER
set -eu

mkdir -p "$2"
tar --extract --file "$1" --directory "$2" --strip-components 1
