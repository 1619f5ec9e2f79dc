# shellcheck shell=bash
# What the launchers of a checkout and of the archive share. Each sets `jar` and `needed_tool`.

fail() {
  echo "reduct: $1" >&2
  exit 2
}

# Reads the version from the JDK's `release` file, which saves starting a JVM.
is_new_jdk() {
  local key value
  [ -x "$1/bin/$needed_tool" ] && [ -r "$1/release" ] || return 1
  while IFS='=' read -r key value; do
    if [ "$key" = JAVA_VERSION ]; then
      jdk_version=${value//[!0-9.]/}
      [ "${jdk_version%%.*}" -ge 21 ]
      return
    fi
  done <"$1/release"
  return 1
}

find_jdk() {
  local on_path home
  on_path=$(readlink -f "$(command -v java)" 2>/dev/null || true)
  for home in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if is_new_jdk "$home"; then
      jdk=$home
      archive=${jar%.jar}-$jdk_version.jsa
      return
    fi
  done
  fail "no JDK of version 21 or newer was found. Install one (such as Temurin 21), or set JAVA_HOME."
}

# An archive of loaded classes halves start-up. It is made once, and never written again. From JDK 25
# on they are linked too; it leaves out machine code, which suits one processor, and profiles, which
# slow a short run.
make_archive() {
  local record=-XX:ArchiveClassesAtExit
  if links_ahead; then
    record='-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining -XX:AOTCacheOutput'
  fi
  # shellcheck disable=SC2086 # It holds several words.
  "$jdk/bin/java" -XX:+IgnoreUnrecognizedVMOptions $record="$archive.$$" \
    -cp "$jar" dev.reduct.cli.ArchiveTraining >/dev/null 2>&1 </dev/null || true
  touch "$archive.$$"
  mv -f "$archive.$$" "$archive"
}

links_ahead() {
  [ "${jdk_version%%.*}" -ge 25 ]
}

lacks_archive() {
  [ -w "${jar%/*}" ] && { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ]; }
}

launch() {
  # Java decodes arguments and file names by the locale. In C, or in one that is not installed, it
  # would lose every accent. macOS always uses UTF-8.
  case ${OSTYPE:-}/${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
    darwin* | *8859* | *.[Ee][Uu][Cc]* | *.GB* | *.KOI8*) ;;
    *) export LC_ALL=C.UTF-8 ;;
  esac

  local progress=false
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then progress=true; fi

  # A hunt of the default length ends before the optimizing compiler has paid for itself.
  local tier=4
  if [ "${1:-}" = hunt ] && [[ " $* " != *" --trials"* ]]; then tier=1; fi

  # The JVM refuses a linked archive beside the user's own choice of sharing.
  local sharing=-XX:SharedArchiveFile=$archive
  if [[ ${REDUCT_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-} == *[Ss]hare* ]]; then
    sharing=-Xshare:auto
  elif links_ahead; then
    sharing=-XX:AOTCache=$archive
  fi

  # shellcheck disable=SC2086 # REDUCT_JAVA_OPTS holds several words.
  exec "$jdk/bin/java" "$sharing" -Xlog:disable -XX:-UsePerfData \
    -XX:TieredStopAtLevel=$tier -Dreduct.progress=$progress ${REDUCT_JAVA_OPTS:-} -jar "$jar" "$@"
}
