# shellcheck shell=sh
# What the Unix launchers of the source tree and of the archive share: which Java runs, and with which options.
# JAVA_HOME chooses the Java. JAVA_OPTS and then ESPALIER_JAVA_OPTS go to the JVM.

fail() {
  printf 'espalier: %s\n' "$1" >&2
  exit 70
}

heap=-XX:MaxRAMPercentage=60

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find $java; install Java, 17 or later, or set JAVA_HOME to one"

# In the C locale, Java cannot open a file with an accent in its name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  # A locale that is not installed counts as C.
  *) if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi ;;
esac

# Replaces the shell by the JVM. The arguments follow the JVM's options.
exec_java() {
  options="${JAVA_OPTS:-} ${ESPALIER_JAVA_OPTS:-}"
  # The JVM refuses to start with two collectors.
  case "$options ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) options="-XX:+UseSerialGC $options" ;;
  esac
  # With no core to spare, the optimising compiler takes about as much time as it saves, and in short runs more.
  case $(getconf _NPROCESSORS_ONLN 2>/dev/null) in 1 | 2) options="-XX:TieredStopAtLevel=1 $options" ;; esac
  # Huge pages spare most page faults. Where the system has none to offer, the JVM would complain.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r "$pages" ] && read -r modes <"$pages"; then
    case $modes in *'[madvise]'*) options="-XX:+UseTransparentHugePages $options" ;; esac
  fi
  set -f
  # shellcheck disable=SC2086 # The options are a list of words.
  exec "$java" -Xlog:disable -XX:-UsePerfData "$heap" $options "$@"
}
