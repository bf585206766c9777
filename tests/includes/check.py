"""Compiles each source file alone, to find the missing includes that a unity build hides.

Usage: check.py BUILD_FOLDER, from the top of the source tree, once the tests are built there.

Going through Qt's headers is nearly all of the work. Some sets of headers are therefore
precompiled, and a file gets a set only if its own header, or else the file, leads there anyway.
"""

import concurrent.futures
import functools
import json
import os
import pathlib
import re
import shlex
import subprocess
import sys
import tempfile

# The more a set includes, the earlier it stands.
PRECOMPILED = [
    ("tests/support/technician.h",),
    ("tests/support/rig.h", "tests/support/suite.h"),
    ("tests/support/suite.h",),
    ("core/workspace/workspace.h", "QWidget"),
    ("core/workspace/workspace.h",),
    ("core/device/device.h", "QWidget"),
    ("QWidget",),
    ("core/device/connection.h",),
    ("core/device/device.h",),
    ("core/profile/profile.h",),
    ("core/base/async.h",),
    ("core/base/result.h",),
]


def includes_of(name: str) -> list[str]:
    """Empty for a header that is not ours."""
    path = pathlib.Path(name)
    text = path.read_text(encoding="utf-8") if path.is_file() else ""
    return re.findall(r'^#include ["<](.*)[">]', text, re.MULTILINE)


@functools.cache
def reached_from(name: str) -> frozenset[str]:
    return frozenset([name]).union(*map(reached_from, includes_of(name)))


def flags_of(build: pathlib.Path) -> list[str]:
    """The tests' flags serve for all, since they use every library."""
    commands = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    words = shlex.split(
        next(one["command"] for one in commands if "lackmus-tests.dir/Unity" in one["file"]))
    # The build's own precompiled headers come last, and would hide what is looked for.
    return words[1:words.index("-Winvalid-pch")]


def main() -> int:
    command = ["clang++-19", *flags_of(pathlib.Path(sys.argv[1])), "-w"]
    sources = sorted(str(path) for top in ("app", "core", "ui", "tests")
                     for path in pathlib.Path(top).rglob("*.cpp") if "windows" not in path.name)
    with tempfile.TemporaryDirectory() as folder, \
            concurrent.futures.ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:

        def precompile(headers: tuple[str, ...]) -> list[str]:
            joined = pathlib.Path(folder, f"{PRECOMPILED.index(headers)}.h")
            joined.write_text("".join(f"#include <{name}>\n" for name in headers), encoding="utf-8")
            subprocess.run([*command, "-fpch-instantiate-templates", "-x", "c++-header", joined,
                            "-o", f"{joined}.pch"], check=True)
            return ["-include-pch", f"{joined}.pch"]

        def compiles(source: str) -> bool:
            own_header = pathlib.Path(source).with_suffix(".h")
            reached = reached_from(str(own_header) if own_header.exists() else source)
            shortcut = next((flags[one] for one in PRECOMPILED if reached.issuperset(one)), [])
            return subprocess.run([*command, *shortcut, "-fsyntax-only", source]).returncode == 0

        flags = dict(zip(PRECOMPILED, pool.map(precompile, PRECOMPILED)))
        return 0 if all(list(pool.map(compiles, sources))) else 1


if __name__ == "__main__":
    sys.exit(main())
