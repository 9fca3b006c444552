#!/usr/bin/env bash
# Runs the example with the Node on the path and with another one. Fails unless both print and write the same.
set -euo pipefail
other=${1:?usage: $0 PATH_OF_NODE}
repository=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Both run in the same folder, so that a path in the output is no difference.
run_example() {
  mkdir "$scratch/project"
  cp "$repository"/examples/library/{library.puml,mda.config.yaml} "$scratch/project"
  for command in run 'migrate --name initial' 'run --check' 'migrate --check'; do
    # shellcheck disable=SC2086
    "$1" "$repository/dist/mda.js" $command -C "$scratch/project" >>"$scratch/printed.txt" 2>&1 ||
      { cat "$scratch/printed.txt" >&2 && exit 1; }
  done
  rm -rf "$scratch/project/.mda/cache"
  mv "$scratch/printed.txt" "$scratch/project"
  mv "$scratch/project" "$scratch/$2"
}

run_example node usual
run_example "$other" other
diff -r "$scratch/usual" "$scratch/other"
echo "The example gives the same on Node $(node --version) and $("$other" --version)."
