#!/usr/bin/env bash
# Installs a build into a scratch prefix, then uses the program, its completion and the core library from there.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cmake --install "$1" --prefix "$scratch/prefix" >/dev/null
cd "$scratch"
export PATH=$scratch/prefix/bin:$PATH

dsdrill generate 408 -o set --lang en
[[ $(dsdrill grade set set/handout/1.yaml) == *'Total: 0/12'* ]]
[[ $(dsdrill quiz --history history.db --lang en <<<9) == *'0 of 1 right'* ]]
test -s prefix/share/man/man1/dsdrill.1
test -s prefix/share/zsh/vendor-completions/_dsdrill

# shellcheck source=packaging/dsdrill.bash
source prefix/share/bash-completion/completions/dsdrill
completed() {
  COMP_WORDS=(dsdrill "$@")
  COMP_CWORD=$#
  set +o pipefail
  _dsdrill
  echo "${COMPREPLY[*]}"
}
[[ $(completed gr) == grade ]]
[[ $(completed solve nextv) == nextval ]]
[[ $(completed quiz --re) == --review ]]

cmake -S "$here" -B consumer -DCMAKE_PREFIX_PATH="$scratch/prefix" >/dev/null
cmake --build consumer >/dev/null
[[ $(consumer/consumer) == 01123 ]]
