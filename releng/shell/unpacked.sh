# shellcheck shell=sh
# Stands in for install.sh in a product archive, where there is nothing to build.

# shellcheck disable=SC2034 # The callers read $home.
locate_cli() {
    home=${root:?}/cli
}

locate_ide() {
    home=${root:?}
}
