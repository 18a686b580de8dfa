# Node changes what it inherits before any script runs: it obeys NODE_OPTIONS, raises the limit on open
# files, and resets every signal. This launcher runs first. It writes down how things were, in variables
# that libs/base/src/launch.ts reads, and then becomes Node.
#
# The build puts it at the top of each program, inside a JavaScript comment, so Node can run the same
# file. It is POSIX shell, and must not contain the two characters that end such a comment.

# Bash takes its options from SHELLOPTS, which is meant for the build.
{ set +aefuvx; } 2>/dev/null

# List the open descriptors. The shell has one of its own for this file, with a number of 10 or more.
LOGDOG_LAUNCH_FDS=
for logdog_path in /dev/fd/*; do
  case $logdog_path in /dev/fd/??*) [ "$logdog_path" -ef "$0" ] && continue ;; esac
  [ -e "$logdog_path" ] && LOGDOG_LAUNCH_FDS="$LOGDOG_LAUNCH_FDS ${logdog_path#/dev/fd/}"
done

# A shell drops and changes variables, so the environment is copied from the kernel, as is the state of
# the signals. A variable holds at most 128 KiB, so each line of the copy gets its own, from
# LOGDOG_LAUNCH_1 on. LOGDOG_LAUNCH_0 is the limit on open files.
logdog_files=
# This fails if there is no /proc, or if it is that of another PID namespace.
[ /proc/$$ -ef /proc/self ] && logdog_files=/proc/$$/environ
logdog_count=0 IFS='
'
for logdog_line in $(
  ulimit -Sn
  PATH=/usr/bin:/bin:${PATH-}
  [ -z "$logdog_files" ] || exec od -An -v -w32768 -tx8 $logdog_files /proc/self/status 2>/dev/null
); do
  # Twelve lines hold 390 KB. A larger copy could keep Node from starting, so the shell's own variables must do.
  [ $logdog_count -gt 12 ] && unset LOGDOG_LAUNCH_1 && break
  export "LOGDOG_LAUNCH_$logdog_count=$logdog_line"
  logdog_count=$((logdog_count + 1))
done
export LOGDOG_LAUNCH_FDS "LOGDOG_LAUNCH_$logdog_count="
IFS=' '

# Node cannot make the two pipes that a command needs. Most shells keep a here-document in a pipe, which
# is quicker than the way in apps/butler/src/pipes.ts.
export LOGDOG_LAUNCH_PIPES=
[ "${1-}" = run ] && [ -n "$logdog_files" ] && for logdog_fd in 3 4 5 6 7 8 9; do
  case $LOGDOG_LAUNCH_PIPES in ' '?' '?) break ;; esac # There are two.
  [ -e /proc/self/fd/$logdog_fd ] && continue
  eval "command exec $logdog_fd<<END

END" 2>/dev/null && LOGDOG_LAUNCH_PIPES="$LOGDOG_LAUNCH_PIPES $logdog_fd"
done

case ${1-} in
# For a server, Node's settings are the operator's own, so they are kept.
up | coordinator | collector | archivist | tasks) ;;
*)
  # Node's options for reaching a server apply to LogDog too. The others are meant for the build.
  logdog_options=
  set -f
  for logdog_option in ${NODE_OPTIONS-}; do
    case $logdog_option in
    --use-*-ca | --use-env-proxy | --dns-result-order=* | --*network-family-autoselection)
      logdog_options="$logdog_options $logdog_option"
      ;;
    esac
  done
  # Node cannot start with some of OpenSSL's files, and takes only one section from any.
  logdog_openssl=OPENSSL_CONF
  [ -f "${OPENSSL_CONF-}" ] && grep -qs nodejs_conf "$OPENSSL_CONF" && logdog_openssl=
  for logdog_name in NODE_OPTIONS NODE_CHANNEL_FD NODE_COMPILE_CACHE NODE_DEBUG NODE_DEBUG_NATIVE \
    NODE_ICU_DATA NODE_PATH NODE_PENDING_DEPRECATION NODE_PRESERVE_SYMLINKS \
    NODE_PRESERVE_SYMLINKS_MAIN NODE_REDIRECT_WARNINGS NODE_UNIQUE_ID NODE_V8_COVERAGE \
    UV_THREADPOOL_SIZE $logdog_openssl; do
    eval "[ -z \"\${$logdog_name+set}\" ] || export LOGDOG_LAUNCH_HIDDEN_$logdog_name=\"\$$logdog_name\""
    unset $logdog_name
  done
  export NODE_OPTIONS="$logdog_options ${LOGDOG_NODE_OPTIONS-}" LOGDOG_LAUNCH_HIDES=1
  ;;
esac

# Without the two dashes, Node takes an --env-file among the arguments for its own.
exec node -- "$0" "$@"
