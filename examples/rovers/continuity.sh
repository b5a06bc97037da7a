#!/bin/sh
# Runs a pilot, unchanged, in real time against a rover in another process, and prints what the rover reports.
# Usage: continuity.sh [PILOT [SECONDS-FOR-EACH-UNIT-OF-TIME]]
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
espalier=${ESPALIER:-$here/../../espalier}
pipes=$(mktemp -d)
trap 'rm -r "$pipes"' EXIT
mkfifo "$pipes/commands"
exec 3>&1

# Each process has a clock of its own, so a row goes on without its time, which means "now".
forward() {
    while IFS= read -r row; do
        [ "$2" = quiet ] || printf '%s\n' "$row" >&3
        case ${row#*,} in
            "$1",*) printf '%s\n' "${row#*,}" ;;
            outcome,*) return ;;
        esac
    done
}

"$espalier" run "$here" --model Rig --realtime "${2:-1}" < "$pipes/commands" | forward percept loud |
    "$espalier" run "$here" --model "${1:-FuzzyPilot}" --realtime "${2:-1}" | forward command quiet > "$pipes/commands"
