# shellcheck shell=sh
# Keeps built programs in folders named after their sources' checksum: if the folder exists, it is up to date.

# These two build a program if need be, and set $home to its folder.
locate_cli() {
    home=${cache:?}/cli-$(source_checksum releng/org.espalier.headless -name 'org.espalier.ui*' -prune -o)
    [ -d "$home" ] || install_program "$home" 'the command line' releng/org.espalier.headless copy_cli
}

locate_ide() {
    home=${cache:?}/ide-$(source_checksum features examples releng/org.espalier.product)
    [ -d "$home" ] || install_program "$home" 'the IDE' releng/org.espalier.product copy_ide
    mark_in_use "$home"
}

copy_cli() {
    headless=${root:?}/releng/org.espalier.headless
    "${java:?}" "$headless/src/org/espalier/headless/CopyUnsigned.java" "$headless/target/repository/plugins" "$1" &&
        cp "$root/bundles/org.espalier.cluster/java.options" "$1/cluster.options"
}

# Prints the folder of each IDE that Maven has built: one, or one for each platform.
built_ides() {
    find "$root/releng/org.espalier.product/target/products" -type d -name plugins -prune | sed 's,/plugins$,,'
}

copy_ide() {
    cp -R "$(built_ides)" "$1"
}

# source_checksum PATH… [FIND-TEST -prune -o]…
source_checksum() {
    checksum pom.xml .mvn targetplatform releng/org.espalier.codegen releng/shell bundles "$@" \
        \( -name target -o -name src-gen -o -name '.?*' ! -name .mvn -o -name pom.tycho -o -name '*~' \) -prune -o
}

# install_program FOLDER DESCRIPTION MODULE COPY
# Builds the module, and has the function COPY put the result in the folder that it is given.
install_program() {
    acquire_lock
    # The build that held the lock may have been this very one.
    if [ ! -d "$1" ]; then
        require_maven
        say "building $2; the first time takes a few minutes"
        # Work in progress may have warnings, and should still run.
        build_with_progress "$3" -Despalier.failOnWarning=false clean package
        rm -rf "${cache:?}/incomplete"
        "$4" "$cache/incomplete" >&2 || die "$2 could not be installed in $cache."
        remove_unused_versions "${1%-*-*}"
        mv "$cache/incomplete" "$1"
    fi
    release_lock
}

# Shows a line for each module, and for every 50 downloads. All else goes to the log.
build_with_progress() {
    log=$cache/build.log
    { build_modules "$@" 2>&1 && echo 'espalier: built'; } | tee "$log" | while IFS= read -r line; do
        case $line in
            '[INFO] Downloaded from '*)
                downloads=$((${downloads:-0} + 1))
                [ $((downloads % 50)) -ne 0 ] || echo "  $downloads files downloaded"
                ;;
            '[INFO] --'*'< org.espalier:org.espalier.parent >'*) ;;
            '[INFO] --'*'< org.espalier:'*)
                line=${line#*:}
                echo "  ${line%% *}"
                ;;
        esac
    done >&2
    if ! grep -q 'espalier: built$' "$log"; then
        tail -n 40 "$log" >&2
        die "the build failed. Its log is $log"
    fi
}

# Spares a version for as long as this process lives. The IDE needs that, as it opens its jars one by one.
mark_in_use() {
    { : >"$1/user.$$"; } 2>/dev/null || true
}

is_in_use() {
    for mark in "$1"/user.*; do
        [ -e "$mark" ] && is_running "${mark##*.}" && return 0
    done
    return 1
}

remove_unused_versions() {
    for version in "$1"-*; do
        is_in_use "$version" || rm -rf "$version"
    done
}
