"""Compiles each source file alone, to find the missing includes that a unity build hides.

Usage: check.py BUILD_FOLDER, from the top of the source tree, after the tests have been built there.

Going through Qt's headers is nearly all of the work. A few of our headers are therefore
precompiled, and a file gets one of them only if its first include leads there anyway.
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

# The more a header includes, the earlier it stands.
PRECOMPILED = [
    "tests/support/rig.h",
    "core/workspace/workspace.h",
    "core/workspace/open_device.h",
    "core/device/connection.h",
    "core/device/device.h",
    "core/profile/profile.h",
    "core/base/async.h",
    "core/base/result.h",
]


def own_includes(path: str) -> list[str]:
    text = pathlib.Path(path).read_text(encoding="utf-8")
    return re.findall(r'^#include "(.*\.h)"', text, re.MULTILINE)


@functools.cache
def reached_from(header: str) -> frozenset[str]:
    return frozenset([header]).union(*map(reached_from, own_includes(header)))


def compiler(build: pathlib.Path) -> list[str]:
    """The tests' flags serve for all, since they use every library."""
    commands = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    words = shlex.split(
        next(one["command"] for one in commands if "lackmus-tests.dir/Unity" in one["file"]))
    return ["clang++-19", *words[1:words.index("-o")], "-w"]


def main() -> int:
    command = compiler(pathlib.Path(sys.argv[1]))
    sources = sorted(str(path) for top in ("app", "core", "ui", "tests")
                     for path in pathlib.Path(top).rglob("*.cpp"))
    with tempfile.TemporaryDirectory() as folder, \
            concurrent.futures.ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:

        def precompile(header: str) -> list[str]:
            output = f"{folder}/{PRECOMPILED.index(header)}.pch"
            subprocess.run([*command, "-fpch-instantiate-templates", "-x", "c++-header", header,
                            "-o", output], check=True)
            return ["-include-pch", output]

        def compiles(source: str) -> bool:
            reached = frozenset().union(*map(reached_from, own_includes(source)[:1]))
            shortcut = next((flags[header] for header in PRECOMPILED if header in reached), [])
            return subprocess.run([*command, *shortcut, "-fsyntax-only", source]).returncode == 0

        flags = dict(zip(PRECOMPILED, pool.map(precompile, PRECOMPILED)))
        return 0 if all(list(pool.map(compiles, sources))) else 1


if __name__ == "__main__":
    sys.exit(main())
