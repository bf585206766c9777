# shellcheck shell=bash
_lackmus() {
    local words='--demo --lang --data-folder --version --help'
    [[ $3 == --lang ]] && words='de en'
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}
complete -F _lackmus lackmus
