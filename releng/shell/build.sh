# shellcheck shell=sh
# Builds a part of the checkout, and tells whether its sources have changed.

# shellcheck source=releng/shell/tools.sh
. "${root:?}/releng/shell/tools.sh"
# shellcheck source=releng/shell/lock.sh
. "$root/releng/shell/lock.sh"

# Prints a checksum of the files that the arguments, given to find, select. Contents count and time stamps do not,
# so switching branches and back builds nothing.
checksum() (
    cd "$root" && find "$@" -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

generated_code_checksum() {
    checksum releng/org.espalier.codegen bundles -name target -prune -o \
        \( -path 'releng/*' -o -path '*/src-gen/*' -o -name '*.ecore' -o -name '*.genmodel' -o -name '*.xtext' \) \
        ! -name '.*'
}

# build_modules MODULE[,MODULE…] MAVEN-ARGUMENT…
# Builds the modules and what they need. The generators run only if their input or output has changed.
build_modules() {
    modules=$1
    shift
    if [ "$(generated_code_checksum)" != "$(cat "$cache/generated" 2>/dev/null)" ]; then
        maven --projects releng/org.espalier.codegen generate-sources || return
        generated_code_checksum >"$cache/generated"
    fi
    maven --projects "$modules" --also-make "$@"
}
