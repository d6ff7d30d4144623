#!/usr/bin/env bash
# Checks build-windows/dsdrill.exe under wine, with code page 936 and in Chinese folders.
# Usage: check.sh LINUX_BUILD
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
native=$(cd "$1" && pwd)
export DSDRILL_EXE=$here/../../build-windows/dsdrill.exe

scratch=$(mktemp -d)
unset TMPDIR # with it, Debian's wine aborts
export WINEPREFIX=$scratch/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LOCPATH=$scratch XDG_RUNTIME_DIR=$scratch
trap 'echo "Failed at line $LINENO." >&2' ERR
trap 'wineserver -k; wineserver -w; rm -rf "$scratch"' EXIT
localedef -i zh_CN -f UTF-8 "$scratch/zh_CN.UTF-8"
mkdir "$WINEPREFIX"
# Wine's own services stay up, or each start would take seconds.
LC_ALL=zh_CN.UTF-8 wineserver -p
LC_ALL=zh_CN.UTF-8 wineboot --init >/dev/null 2>&1
rm -r "$WINEPREFIX/drive_c/users/$(id -un)/AppData/Local"
mkdir "$scratch/数据结构"

cd "$scratch/数据结构"
export HOME=$PWD LC_ALL=zh_CN.UTF-8
exe=$here/dsdrill

echo "The same bytes as on Linux, and each grades the other's set"
cp -r "$here/../../examples" 例子
"$native/dsdrill" generate all --roster 例子/class.csv --seed 1 --lang zh -o 甲 >/dev/null 2>&1
"$exe" generate all --roster '例子\class.csv' --seed 1 -o 乙 >/dev/null 2>&1
diff -r 甲 乙
"$native/dsdrill" generate 例子/homework.yaml --roster 例子/class.csv --seed 408 -o 作业 >/dev/null
"$exe" generate 例子/homework.yaml --roster 例子/class.csv --seed 408 -o 作业二 >/dev/null
cmp <("$exe" grade 作业 例子/submissions --format json) <("$native/dsdrill" grade 作业二 例子/submissions --format json)

echo "The system's language, where the environment names none"
cp "$DSDRILL_EXE" .
[[ $(wine cmd /c 'set LC_ALL=& set LC_MESSAGES=& set LANG=& dsdrill.exe list') == *预设* ]]

echo "A short job ends, whenever its threads start"
for _ in {1..40}; do DSDRILL_THREADS=4 timeout 60 "$exe" grade 作业 例子/submissions >/dev/null; done

echo "Wildcards"
cmp <("$exe" grade 作业 '例*\sub*\S00?.yaml') <("$native/dsdrill" grade 作业 例子/submissions)
"$exe" generate --kind next --roster '例子\cl*.csv' -o 通配 >/dev/null
[[ $("$exe" solve packed-size shape=lower n=3 --answer '7*1') == *正确* ]]

echo "Paths as PowerShell completes them, and paths that cannot be"
printf '%s\r\n' 'dsdrill.exe generate 408 -o "my set\" --papers 2' >make.bat
[[ $(wine cmd /c make.bat) == *'grade "my set/"'* ]]
test -s 'my set/keys/2.yaml'
for place in 'Q:\卷' con 'a?b'; do
  if "$exe" generate 408 -o "$place" 2>said; then false; fi
  grep -q 不能写到这里 said
done

echo "Code page 936 through a pipe, and the history in the user's application data"
[[ $(printf ':提示\r\n9\r\n' | iconv -t GBK | "$exe" quiz packed-size --count 1) == *提示：* ]]
test -s .local/share/dsdrill/history.db

echo "A file that another program holds open"
"$exe" grade 作业 例子/submissions -o 成绩 >/dev/null
cp -r 成绩 原来的成绩
mkfifo keys
wine cmd /c '(echo. >held & pause >nul) 2>>成绩\gradebook.xlsx' <keys &
exec 3>keys
until [[ -e held ]]; do sleep 0.1; done
if "$exe" grade 作业 例子/submissions/S001.yaml -o 成绩 >/dev/null 2>said; then false; fi
grep -q 'gradebook.xlsx.*另一个程序' said
exec 3>&-
wait || true
diff -r 成绩 原来的成绩

echo "Ids that Windows would take for a device or for each other"
printf '学号,姓名\ncon,示例甲\nnul,示例乙\naux,示例丙\n' >名单.csv
if "$exe" generate --kind next --roster 名单.csv -o 设备 2>said; then false; fi
grep -q con said
printf '学号,姓名\nab01,示例甲\nAB01,示例乙\n' >名单.csv
if "$exe" generate --kind next --roster 名单.csv -o 大小写 2>said; then false; fi
grep -q AB01 said

printf 'student: %s\nq1: 0\n' CON >甲.txt
printf 'student: %s\nq1: 1\n' ab01 >乙.txt
printf 'student: %s\nq1: 2\n' 'ab01.' >丙.txt
"$exe" generate --kind next -o 一份 >/dev/null
"$exe" grade 一份 '?.txt' -o 无名单 >/dev/null
[[ $(find 无名单/feedback -name '*.html' -size +0 | wc -l) == 3 ]]

echo "The tests that drive the program"
files=$(find "$here/../cli" -name '*_test.cpp' -printf '[#%f]~[posix],' | sed 's/\.cpp//g; s/,$//')
TMPDIR=$PWD DSDRILL_PROGRAM=$exe "$native/tests/dsdrill_tests" --filenames-as-tags "$files"
