# shellcheck shell=sh
# Opens the IDE. The product has no native launcher, so this script does that launcher's work.

ide_usage='Usage: espalier ide [WORKSPACE]
Opens the IDE. WORKSPACE is the folder that holds your projects, by default ~/espalier-workspace.'

start_workbench() (
    set -- -jar "$home"/plugins/org.eclipse.equinox.launcher_*.jar -name Espalier -data "$workspace"
    [ "$(uname)" != Darwin ] || set -- -XstartOnFirstThread -Xdock:name=Espalier "$@"
    set -f
    # shellcheck disable=SC2086 # The variable holds several options.
    exec "${java:?}" -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED ${ESPALIER_JAVA_OPTS:-} "$@"
)

run_ide() {
    case $#:${1:-} in
        1:-h | 1:--help) echo "$ide_usage" && exit ;;
        0: | 1:[!-]*) workspace=${1:-$HOME/espalier-workspace} ;;
        *) echo "$ide_usage" >&2 && exit 2 ;;
    esac
    require_java_17
    require_gtk || exit 2
    locate_ide
    [ "$(uname)" != Linux ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
        die "the IDE needs a display, and DISPLAY is not set. 'espalier run' and 'espalier check' need none."
    workspace=$(mkdir -p -- "$workspace" && CDPATH='' cd -- "$workspace" && pwd) ||
        die "the workspace folder cannot be created."

    status=24
    # With 23 or 24 the workbench asks to be started again. To switch workspace, it first prints its next arguments.
    while [ "$status" -eq 23 ] || [ "$status" -eq 24 ]; do
        say "opening $workspace"
        printed=$(start_workbench)
        status=$?
        next=$(printf '%s\n' "$printed" | sed -n '/^-data$/{n;p;}' | tail -n 1)
        workspace=${next:-$workspace}
    done
    exit "$status"
}
