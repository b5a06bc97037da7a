# shellcheck shell=sh
# Lets one build at a time write to the checkout. The lock is a link to its owner's process id, made in one step.

lock=${cache:?}/lock

acquire_lock() {
    mkdir -p "$cache" 2>/dev/null
    [ -w "$cache" ] || die "cannot build, because $cache is not writable."
    announced=
    until ln -s "$$" "$lock" 2>/dev/null; do
        owner=$(readlink "$lock") || owner=
        if [ -n "$owner" ] && ! is_running "$owner"; then
            break_lock "$owner"
        else
            [ -n "$announced" ] || say "waiting for another build (process $owner)"
            announced=yes
            sleep 1
        fi
    done
    trap release_lock EXIT
    trap 'exit 130' INT
    trap 'exit 143' HUP TERM
}

release_lock() {
    rm -f "$lock"
    trap - EXIT INT HUP TERM
}

is_running() {
    kill -0 "$1" 2>/dev/null || ps -p "$1" >/dev/null 2>&1
}

# Guarded, or the slower of two waiters would remove the lock that the faster has just taken.
break_lock() {
    mkdir "$lock.$1" 2>/dev/null || return 0
    [ "$(readlink "$lock")" != "$1" ] || rm -f "$lock"
    rmdir "$lock.$1"
}
