#!/usr/bin/env bash
# Checks that includes run one way: between folders as listed, and between files without a cycle.
set -euo pipefail
cd "$(dirname "$0")/.."

# A folder, and what it may include besides itself.
declare -A may_include=(
  [common]=""
  [problems/core]=""
  [problems/answers]="common problems/core"
  [problems]="common problems/core problems/answers"
  [problems/render]="common problems/core problems/answers problems"
  [problems/topics]="common problems/core problems/answers problems"
  [problems/kinds]="common problems/core problems/answers problems problems/topics"
  [generator]="common problems/core problems/answers problems problems/render"
  [grader]="common problems/core problems/answers problems problems/render"
  [cli/terminal]="common problems problems/answers"
  [cli/quiz]="common problems problems/render generator cli/terminal"
  [cli]="common problems problems/render generator grader cli/terminal cli/quiz"
)

# "includer included", with a header and its source as one.
edges=$(grep -r --include='*.[ch]pp' '^#include "' cli common generator grader problems |
  sed -E 's/\.[ch]pp:#include "(.*)\.hpp"/ \1/')

status=0
while read -r from to; do
  if [[ " ${from%/*} ${may_include[${from%/*}]} " != *" ${to%/*} "* ]]; then
    echo "$from must not include $to" >&2
    status=1
  fi
done <<<"$edges"
tsort <<<"$edges" >/dev/null
exit "$status"
