#!/usr/bin/env bash
# Times two scans of simulated lines that take wire time, over a pseudo-terminal.
set -euo pipefail
cli=$1
folder=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$folder"' EXIT

# Arguments: a name for the port, an order for the simulator, and its devices.
serve() {
    "$cli" simulate --control --pty "$folder/$1" "${@:3}" <<<"$2" >/dev/null 2>&1 &
    until [[ -e $folder/$1 ]]; do sleep 0.1; done
}

serve mixed "delay 41 250" --baud 9600 --format 8N1 jumo-digiline@17 jumo-202540@41 kobold-apm1@130 eh-liquiline@201
TIMEFORMAT='247 addresses at 9600 baud, one device taking 250 ms: %1R s (limit 15 s)'
time "$cli" scan --port "$folder/mixed" --baud 9600 --format 8N1 --addresses 1-247 2>/dev/null

serve factory follow eh-liquiline
TIMEFORMAT='A Liquiline as delivered, with no hints: %1R s (limit 3 s)'
time "$cli" scan --port "$folder/factory" --first
