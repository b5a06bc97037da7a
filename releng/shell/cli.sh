# shellcheck shell=sh
# Runs the command line on a flat class path, with the classes of a typical run already in an archive.

main_class=org.espalier.cli.Main

# Without the archive, or with one that the JVM rejects, a run is slower to start and otherwise the same.
create_class_archive() {
    require_java_17
    draft=$archive.$$
    ESPALIER_CACHE=off "$java" "-XX:DumpLoadedClassList=$draft.classes" -cp "$class_path" "$main_class" \
        run "$root/examples/shop" --model Shop --until 11 >/dev/null 2>&1 </dev/null
    "$java" -Xshare:dump "-XX:SharedClassListFile=$draft.classes" "-XX:SharedArchiveFile=$draft" -cp "$class_path" \
        >/dev/null 2>&1 </dev/null
    [ ! -f "$draft" ] || mv -f "$draft" "$archive"
    rm -f "$draft.classes"
}

# Builds the command line if need be, and sets class_path and java_options.
prepare_cli() {
    locate_cli

    class_path=
    cluster_class_path=
    for jar in "$home"/*.jar; do
        case ${jar##*/} in
            org.apache.ignite_* | javax.cache*) cluster_class_path=$cluster_class_path:$jar ;;
            *) class_path=${class_path:+$class_path:}$jar ;;
        esac
    done
    # An archive fits one JVM and one class path.
    # shellcheck disable=SC2012 # The listing is not parsed.
    archive=$home/$(LC_ALL=C ls -lLd "$java" "$home"/org.espalier.cli_*.jar | cksum | tr ' ' -).jsa
    [ -f "$archive" ] || [ ! -w "$home" ] || create_class_archive

    # Throughput counts and pauses do not. A JVM that is given two collectors refuses to start.
    case "${ESPALIER_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
        *+Use*GC*) collector= ;;
        *) collector=-XX:+UseParallelGC ;;
    esac
    java_options="-Xshare:auto -Xlog:disable -XX:-UsePerfData $collector ${ESPALIER_JAVA_OPTS:-}"
}

# A debugger lives long, and the JVM would let its short-lived objects take gigabytes. It would also stop a step to
# collect all, whenever the snapshots or the classes have outgrown their space.
add_debugger_options() {
    case "$java_options ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
        *-Xm[sx]* | *HeapSize=* | *-XX:*RAM*) ;;
        *) java_options="-Xms576m $java_options" ;;
    esac
    java_options="-Xmn128m -XX:MetaspaceSize=128m $java_options"
}

# Only then does the JVM get Ignite and the options that it needs, which slow its start.
uses_cluster() {
    for argument; do
        case $argument in
            worker | --cluster | --cluster=*) return 0 ;;
        esac
    done
    return 1
}

run_cli() {
    prepare_cli
    [ "${1:-}" != dap ] || add_debugger_options
    set -f
    if uses_cluster "$@"; then
        set -- "@$home/cluster.options" -cp "$class_path$cluster_class_path" "$main_class" "$@"
    else
        set -- -cp "$class_path" "$main_class" "$@"
    fi
    # shellcheck disable=SC2086 # The variable holds any number of options.
    exec "$java" "-XX:SharedArchiveFile=$archive" $java_options "$@"
}
