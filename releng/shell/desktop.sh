# shellcheck shell=sh
# Provides what the workbench needs on Linux: GTK, and a virtual display for tests.

has_library() {
    { ldconfig -p || /sbin/ldconfig -p || ls /usr/lib /usr/lib64; } 2>/dev/null | grep -qF "$1"
}

has_xvfb() {
    has xvfb-run && has xauth && has_library libXtst.so.6
}

# install_packages WHAT APT-PACKAGES DNF-PACKAGES PACMAN-PACKAGES ZYPPER-PACKAGES
install_packages() {
    if has apt-get; then
        install="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $2"
    elif has dnf; then
        install="dnf install -y $3"
    elif has pacman; then
        install="pacman -S --needed --noconfirm $4"
    elif has zypper; then
        install="zypper install -y $5"
    else
        say "$1 is missing. Install it; on Debian the packages are: $2"
        return 1
    fi
    if [ "$(id -u)" = 0 ]; then
        say "installing $1"
        sh -c "$install" >&2 </dev/null && return
    elif sudo -n true 2>/dev/null; then
        say "installing $1 with sudo"
        sudo -n sh -c "$install" >&2 </dev/null && return
    fi
    say "$1 is missing. To install it, run as root: $install"
    return 1
}

require_gtk() {
    [ "$(uname)" != Linux ] || has_library libgtk-3.so.0 || install_packages 'GTK 3' \
        'libgtk-3-0 librsvg2-common fonts-dejavu-core' 'gtk3 dejavu-sans-mono-fonts' 'gtk3 ttf-dejavu' \
        'libgtk-3-0 dejavu-fonts'
}

require_xvfb() {
    [ "$(uname)" != Linux ] || has_xvfb || install_packages Xvfb \
        'xvfb xauth libxtst6' 'xorg-x11-server-Xvfb xorg-x11-xauth libXtst' 'xorg-server-xvfb xorg-xauth libxtst' \
        'xvfb-run xauth libXtst6'
}

# Runs this script again on a display of its own, so that test windows neither need a desktop nor disturb one.
restart_on_virtual_display() {
    [ "$(uname)" = Linux ] && [ -z "${ESPALIER_VIRTUAL_DISPLAY:-}" ] || return 0
    require_gtk && require_xvfb || return
    export ESPALIER_VIRTUAL_DISPLAY=yes GDK_BACKEND=x11 NO_AT_BRIDGE=1
    exec xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' "$@"
}
