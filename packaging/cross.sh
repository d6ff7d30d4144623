#!/usr/bin/env bash
# Debian 13's toolchains, and the libraries for Windows and the web page. ./dev calls this.
#   cross.sh enter COMMAND...       runs it on Debian 13: this system if it is that, else a chroot
#   cross.sh libraries windows|web  there, builds the static libraries once, and prints their folder
# All that it makes is kept in ~/.cache/dsdrill, or in $DSDRILL_CACHE, and may be deleted.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
cache=${DSDRILL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/dsdrill}

is_debian_13() { grep -qx VERSION_CODENAME=trixie /etc/os-release; }

# The Debian mirror that this machine's apt uses.
mirror() {
  # shellcheck disable=SC2016  # apt fills this in
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p | grep . ||
    { echo "apt knows no Debian mirror here. Run this on Debian, after apt-get update." >&2 && false; }
}

make_chroot() {
  local root=$1
  echo "Making a Debian 13 system in $root. This is done once."
  rm -rf --one-file-system "$root"
  mkdir -p "$root"
  debootstrap --variant=minbase trixie "$root" "$(mirror)" >"$cache/debootstrap.log"
  apt-config dump | grep -E '^Acquire::(Check-|https?::|Retries)' >"$root/etc/apt/apt.conf.d/90host" || true
  echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/90unsafe-io"
  touch "$root/complete"
}

enter() {
  if is_debian_13; then exec "$@"; fi
  ((EUID == 0)) || exec sudo --preserve-env=CI DSDRILL_CACHE="$cache" "$0" enter "$@"
  local root=$cache/trixie
  [[ -e $root/complete ]] || make_chroot "$root"
  cp /etc/resolv.conf /etc/hosts "$root/etc/"
  mkdir -p "$root/checkout"
  # The mounts are private to the command, and end with it.
  # shellcheck disable=SC2016  # the inner shell expands these
  exec unshare --mount bash -ec '
    mount --bind "$2" "$1/checkout"
    mount --rbind /dev "$1/dev"
    mount -t proc proc "$1/proc"
    trap "chown -R --reference=\"\$2\" \"\$2\"/build-* 2>/dev/null || true" EXIT
    chroot "$1" env -i -C /checkout HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 TERM="${TERM:-dumb}" \
      ${CI:+CI="$CI"} "${@:3}"' - "$root" "$checkout" "$@"
}

# apt-get with a list of its own, so that the system's is left alone.
private_apt() {
  apt-get -qq -o Dir::Etc::sourcelist="$sources/sources.list" -o Dir::Etc::sourceparts=- \
    -o Dir::State::lists="$sources/lists" -o Dir::Cache="$sources/apt" -o APT::Sandbox::User=root "$@"
}

# fetch PACKAGE [RELEASE]: enters its source, with Debian's patches. Debian 12's are the oldest versions
# that the project supports, so that is the release unless one is named.
fetch() {
  if [[ ! -e $sources/sources.list ]]; then
    mkdir -p "$sources"/{lists/partial,apt}
    printf "deb-src $(mirror) %s main\n" bookworm trixie >"$sources/sources.list"
    private_apt update
  fi
  mkdir -p "$sources/$1"
  cd "$sources/$1"
  private_apt source "$1/${2:-bookworm}"
  cd ./*/
}

# with_cmake PACKAGE [OPTION]...
with_cmake() {
  fetch "$1"
  cmake -B built -G Ninja --toolchain "$checkout/cmake/$target.cmake" -DDSDRILL_LIBRARIES="$prefix" \
    -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib -DCMAKE_BUILD_TYPE=MinSizeRel \
    -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "${@:2}"
  cmake --build built --target install
}

# by_hand NAME ARGUMENT...: libNAME.a for Windows, from sources without a usable CMake build.
by_hand() {
  x86_64-w64-mingw32-gcc-posix -c -Os -w "${c_flags[@]}" -I "$prefix/include" "${@:2}"
  x86_64-w64-mingw32-ar rcs "$prefix/lib/lib$1.a" ./*.o
}

engine_libraries() {
  ln -s /usr/include/{boost,nlohmann} "$prefix/include/" # headers only, the same for every target
  with_cmake fmtlib -DFMT_DOC=OFF -DFMT_TEST=OFF
  with_cmake yaml-cpp -DYAML_CPP_BUILD_TESTS=OFF -DYAML_CPP_BUILD_TOOLS=OFF
  with_cmake utf8proc
}

file_libraries() {
  c_flags=(-fpermissive -ffunction-sections) # GCC 14 refuses pointer casts that were only warnings
  export CFLAGS=${c_flags[*]}
  with_cmake pugixml
  with_cmake libzip -DENABLE_{COMMONCRYPTO,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO,BZIP2,LZMA}=OFF \
    -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF

  fetch libxlsxwriter # its CMake build does not find zlib
  cp -r include/* "$prefix/include/"
  by_hand xlsxwriter -DNOCRYPT -DNOUNCRYPT src/*.c third_party/{md5,tmpfileplus}/*.c third_party/minizip/{ioapi,iowin32,zip}.c

  fetch boost1.83 trixie # it must match the headers
  by_hand boost_program_options libs/program_options/src/*.cpp

  fetch sqlite3
  ./configure && make sqlite3.c
  cp sqlite3.h "$prefix/include/"
  by_hand sqlite3 -DSQLITE_OMIT_LOAD_EXTENSION sqlite3.c

  fetch freexl
  cp headers/freexl.h "$prefix/include/"
  echo '#define VERSION "1"' >config.h
  touch localcharset.h
  # common/system/platform_windows.cpp has these three.
  echo 'typedef void *iconv_t; iconv_t iconv_open(); size_t iconv(); int iconv_close();' >iconv.h
  by_hand freexl -I . -I headers src/freexl.c
}

libraries() {
  target=$1
  # A change to this script or to the toolchain file builds them again.
  prefix=$cache/$target-$(cat "$checkout/packaging/cross.sh" "$checkout/cmake/$target.cmake" | sha256sum | cut -c-12)
  sources=$prefix/sources
  if [[ ! -e $prefix/complete ]]; then
    echo "Building the libraries for $target. This is done once; the log is $cache/$target.log." >&2
    rm -rf "$cache/$target"-*
    mkdir -p "$prefix"/{include,lib}
    exec 3>&2
    trap 'tail -n 30 "$cache/$target.log" >&3' EXIT
    {
      engine_libraries
      [[ $target == web ]] || file_libraries
    } >"$cache/$target.log" 2>&1
    trap - EXIT
    rm -rf "$sources"
    touch "$prefix/complete"
  fi
  echo "$prefix"
}

"$@"
