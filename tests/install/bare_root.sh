#!/usr/bin/env bash
# Proves the README's commands, "cmake --install" and the package in two bare Debian roots,
# where nothing that was installed by hand can hide a missing step. It takes what is committed.
# Usage: bare_root.sh bookworm|trixie
set -euo pipefail
cd "$(dirname "$0")/../.."
release=$1
folder=$PWD/build/bare/$release

# In a mount namespace of its own, so that no mount outlives the command.
inside() {
    # shellcheck disable=SC2016 # The inner shell expands them.
    unshare --mount sh -ec '
        mount --bind "$1" "$1"
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        exec chroot "$1" env -i PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 su - "$2" -c "$3"' - "$folder/$1" "$2" "set -e; $3"
}

# The main job through a simulated serial port, and the window's start, from another folder.
main_job() {
    inside "$1" technician "
        cd /tmp
        export LANG=C.UTF-8
        $2/lackmus-cli simulate jumo-digiline --pty /tmp/sensor >/dev/null &
        trap 'kill \$!' EXIT
        until [ -e /tmp/sensor ]; do sleep 0.1; done
        printf '\n\ny\n' | $2/lackmus-cli calibrate --port /tmp/sensor --method two-point --stable-for 3 --csv logbook.csv --lang de
        test \$(wc -l <logbook.csv) = 6
        $2/lackmus-cli report certificate certificate.pdf --simulated
        QT_QPA_PLATFORM=offscreen timeout --preserve-status 8 $2/lackmus --demo"
    echo "== The main job runs from $2 in the $1's root of $release."
}

rm -rf --one-file-system "$folder"
mkdir -p "$folder"
# shellcheck disable=SC2016 # apt expands it.
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
debootstrap --variant=minbase --include=sudo,ca-certificates "$release" "$folder/user" "$mirror" >"$folder/debootstrap.log"
# This machine's way to the mirror holds in there too.
apt-config dump | { grep -i '^Acquire::https\?::' || true; } >"$folder/user/etc/apt/apt.conf.d/90mirror"
cp /etc/hosts /etc/resolv.conf "$folder/user/etc"
echo 'technician ALL=(ALL) NOPASSWD: ALL' >"$folder/user/etc/sudoers.d/technician"
inside user root 'useradd --create-home --shell /bin/bash technician'
cp -a "$folder/user" "$folder/builder"

git clone --quiet --bare . "$folder/builder/srv/lackmus.git"
inside builder root 'chown -R technician /srv/lackmus.git; apt-get update -qq; apt-get install -y -qq --no-install-recommends git >/dev/null'
inside builder technician '
    export LANG=C.UTF-8
    git clone --quiet file:///srv/lackmus.git
    cd lackmus
    ./dev demo
    test -s build/demo-logbook.csv
    ./dev test
    ./dev package
    cmake --install build/release --prefix ~/installed
    cp build/lackmus_*.deb ~
    cd
    rm -rf lackmus'
main_job builder /home/technician/installed/bin

cp "$folder"/builder/home/technician/lackmus_*.deb "$folder/user/tmp"
inside user root 'apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends /tmp/lackmus_*.deb >/dev/null'
main_job user /usr/bin
