# The part of the script "kiln" that starts the IDE; it uses that script's variables and functions.
# Whoever includes it defines find_product, which sets $product to the folder of the IDE.

# Eclipse asks its launcher for a restart with the exit code 23, as after a change of theme, or with
# 24, as for File > Restart and Switch Workspace. With 24 it ends its output with the lines "-data"
# and the next workspace, so the output is held back until it has ended.
open_window() {
  output=$(mktemp)
  trap 'cat "$output"; rm -f "$output"' EXIT
  trap 'kill "$!" 2>/dev/null; exit 130' HUP INT TERM
  while :; do
    "$java" $platform_options $compiler_options -XX:InitialRAMPercentage=5 -XX:MaxRAMPercentage=75 \
      ${KILN_JAVA_OPTS-} -jar "$equinox" -name Kiln -data "$workspace" >"$output" &
    code=0
    wait "$!" || code=$?
    [ "$code" = 23 ] || [ "$code" = 24 ] || exit "$code"
    while IFS= read -r line; do
      case $line in
        -data) IFS= read -r workspace ;;
        ?*) printf '%s\n' "$line" ;;
      esac
    done <"$output"
  done
}

start_ide() {
  workspace=${HOME:-.}/kiln-workspace
  batch=
  count=$#
  # What is left in "$@" are the arguments of the batch application.
  while [ "$count" -gt 0 ]; do
    word=$1
    shift
    count=$((count - 1))
    case $word in
      --workspace=*) workspace=${word#*=} ;;
      --report=*) set -- "$@" -report "${word#*=}" ;;
      --workspace | --report)
        [ "$count" -gt 0 ] || fail "$word needs a value." 'See "kiln ide --help".'
        if [ "$word" = --report ]; then set -- "$@" -report "$1"; else workspace=$1; fi
        shift
        count=$((count - 1))
        ;;
      --batch) batch=yes ;;
      -*) fail "kiln ide has no option \"$word\"." 'See "kiln ide --help".' ;;
      *) set -- "$@" "$word" ;;
    esac
  done
  [ -n "$batch" ] || [ $# = 0 ] ||
    fail "files and --report go with --batch only." 'Add --batch, or open the files in the IDE.'

  platform_options=
  case $(uname -s) in
    Darwin) platform_options=-XstartOnFirstThread ;;
    Linux) [ -n "$batch${DISPLAY-}${WAYLAND_DISPLAY-}" ] ||
      fail "there is no display for the IDE." 'Set DISPLAY, or use "kiln run" or "kiln ide --batch".' ;;
  esac

  require_java
  find_product
  equinox=$(find "$product" -name 'org.eclipse.equinox.launcher_*.jar')
  set -f
  if [ -z "$batch" ]; then
    case $workspace in /*) ;; *) workspace=$PWD/$workspace ;; esac
    open_window
  fi
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 130' HUP INT TERM
  "$java" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 ${KILN_JAVA_OPTS-} -jar "$equinox" \
    -application org.kilneda.launch.batch -consoleLog -data "$scratch" "$@"
  exit
}
