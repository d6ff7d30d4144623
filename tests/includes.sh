#!/usr/bin/env bash
# Checks that includes run one way: between folders as listed, and between files without a cycle.
set -euo pipefail
cd "$(dirname "$0")/.."

# A folder, and what it may include besides itself and its subfolders. A name with * takes in subfolders.
values="common common/text common/yaml"
model="$values problems/core problems/answers* problems/model"
engine="$model problems/kinds problems/kinds/own problems/drawing problems/marking problems/render problems/set"
declare -A may_include=(
  [common]="$values"
  [common/system]="$values"
  [common/sheets]="$values common/system"
  [problems/core]=""
  [problems/answers]="$values problems/core"
  [problems/model]="$model"
  [problems/kinds]="$model"
  [problems/drawing]="$model"
  [problems/marking]="$model"
  [problems/render]="$model"
  [problems/set]="$engine"
  [problems/store]="$engine common/system"
  [generator/blueprint]="$engine"
  [generator]="$engine common/* problems/store"
  [grader/sheet]="$engine"
  [grader]="$engine common/* problems/store"
  [quiz]="$engine generator/blueprint"
  [web]="$engine generator/blueprint quiz"
  [cli]="$engine common/* problems/store generator* grader* quiz"
)

# "includer included", with a header and its source as one.
edges=$(grep -r --include='*.[ch]pp' '^#include "' cli common generator grader problems quiz web |
  sed -E 's/\.[ch]pp:#include "(.*)\.hpp"/ \1/')

status=0
set -f
while read -r from to; do
  folder=${from%/*}
  until [[ -v may_include[$folder] ]]; do folder=${folder%/*}; done
  own="$folder $folder/*"
  [[ $folder != common ]] || own=
  for allowed in $own ${may_include[$folder]}; do
    # shellcheck disable=SC2053  # it is a pattern
    if [[ ${to%/*} == $allowed ]]; then continue 2; fi
  done
  echo "$from must not include $to" >&2
  status=1
done <<<"$edges"
tsort <<<"$edges" >/dev/null
exit "$status"
