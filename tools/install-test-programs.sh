#!/usr/bin/env bash
# Installs, from conda-forge, the programs for the tests that Debian lacks.
set -euo pipefail
programs=${MDA_PROGRAMS:-$HOME/.cache/mdakit}

install() {
  local folder=$1 program=$2
  shift 2
  [ ! -x "$folder/bin/$program" ] || return 0
  command -v micromamba >/dev/null || { echo "$0 needs micromamba to install $*" >&2 && exit 1; }
  micromamba create -y -q -p "$folder" --override-channels -c conda-forge "$@"
}

install "$programs/mysql" mysqld mysql-server=9.6 mysql-client=9.6
install "$programs/node24" node nodejs=24
# Run by root, PostgreSQL is another user, who cannot read root's home.
install "${MDA_POSTGRESQL18:-/var/tmp/mdakit-postgresql18}" postgres postgresql=18 pgvector
