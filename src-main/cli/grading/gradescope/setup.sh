#!/usr/bin/env bash
# Gradescope runs this once, as root, to build its image. The grader needs only Node 18 or later.
set -euo pipefail

has_node() {
  node -e 'process.exit(parseInt(process.versions.node) >= 18 ? 0 : 1)' 2> /dev/null
}

has_node && exit 0
apt-get update
apt-get install -y nodejs curl ca-certificates
has_node && exit 0

# Ubuntu 22.04's Node is too old, so take the official build.
case "$(uname -m)" in
  aarch64) processor=arm64 ;;
  *) processor=x64 ;;
esac
version=v22.12.0
curl -fsSL "https://nodejs.org/dist/$version/node-$version-linux-$processor.tar.gz" |
  tar -xz -C /usr/local --strip-components=1
hash -r
has_node
