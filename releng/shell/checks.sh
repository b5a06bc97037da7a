# shellcheck shell=sh
# For the scripts that try Espalier as a user would. The caller sets $topic, and works in a folder of its own.

# shellcheck disable=SC2034 # The callers read it.
shop_rows='time,port,value
8,done,"Job(id=1, size=5)"
11,done,"Job(id=2, size=5)"'

# expect NAME STATUS STDOUT-PATTERN STDERR-PATTERN COMMAND…
expect() {
    name=$1 status=$2 output=$3 errors=$4
    shift 4
    "$@" >stdout 2>stderr
    actual=$?
    if [ "$actual" -eq "$status" ] && matches stdout "$output" && matches stderr "$errors"; then
        echo "passed ${topic:?}: $name"
    else
        echo "failed ${topic:?}: $name"
        echo "$name: exit status $actual, and this output:" | cat - stdout stderr >&2
    fi
}

matches() {
    # shellcheck disable=SC2254 # It is meant as a pattern.
    case $(tr -d '\r' <"$1") in
        $2) return 0 ;;
        *) return 1 ;;
    esac
}
