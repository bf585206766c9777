"""Runs clang-tidy on all sources, and compiles for Windows all that Windows builds.

Usage: joined.py BUILD_FOLDER, from the top of the source tree, once the tests are built there.

Going through Qt's headers is most of the work, so the sources are joined into a few units. MinGW
reads Debian's headers of Qt, which serve both systems, and nothing is linked.
"""

import concurrent.futures
import os
import pathlib
import shutil
import subprocess
import sys

from check import flags_of

# The largest come first.
GROUPS = [
    "tests",
    "ui app/desktop",
    "core/base core/storage core/link core/line core/modbus core/profibus core/profile "
    "core/device core/commissioning core/traffic",
    "core/calibration core/diagnostics core/drivers core/history core/sites core/trends "
    "core/reports core/workspace core/simulator app/shared app/cli",
]
# A unit can have only one main().
ALONE = "tests/bench/empty_window.cpp"
# These stand for the lists in tests/CMakeLists.txt.
LINUX_TESTS = ("tests/bench/", "tests/interop/", "tests/link/serial_link", "tests/link/adapters",
               "tests/base/awake_on_the_desktop")
# Headers of other libraries that lie among those of Linux.
PORTABLE_HEADERS = ("tl", "yaml-cpp", "rapidcheck", "rapidcheck.h")


def sources_in(folders: str) -> list[str]:
    return sorted(str(path) for folder in folders.split()
                  for path in pathlib.Path(folder).rglob("*.cpp"))


def is_for_windows(source: str) -> bool:
    return source.endswith("_windows.cpp") or source.startswith("tests/windows/")


def is_for_linux(source: str) -> bool:
    return source.endswith("_linux.cpp") or source.startswith(LINUX_TESTS)


def join(unit: pathlib.Path, sources: list[str]) -> str:
    unit.write_text("".join(f'#include "{one}"\n' for one in sources), encoding="utf-8")
    return str(unit)


def commands_in(folder: pathlib.Path, flags: list[str]) -> list[list[str]]:
    groups = [[one for one in sources_in(group) if one != ALONE] for group in GROUPS] + [[ALONE]]
    everything = sources_in("app core ui tests")
    if sorted(sum(groups, [])) != everything:
        sys.exit("A folder is missing from GROUPS.")
    for name in PORTABLE_HEADERS:
        (folder / name).symlink_to(f"/usr/include/{name}")
    # What moc made for Linux names tests that Windows lacks.
    (folder / "moc").mkdir()
    for source in sources_in("tests"):
        (folder / "moc" / pathlib.Path(source).with_suffix(".moc").name).touch()
    windows_flags = [f"-I{folder}/moc", *flags, "-isystem", str(folder), "-DNOMINMAX=",
                     "-D_WIN32_WINNT=0x0A00"]
    # The tests come first, since they include headers of ours that the macros of windows.h spoil.
    windows_only = join(folder / "windows.cpp", sorted(
        filter(is_for_windows, everything), key=lambda one: not one.startswith("tests/windows/")))
    tidy = ["clang-tidy-22", "--quiet", "--config-file=.clang-tidy"]
    mingw = ["x86_64-w64-mingw32-g++-posix", *windows_flags, "-Werror", "-fsyntax-only"]

    commands = []
    for number, group in enumerate(groups):
        linux = [one for one in group if not is_for_windows(one)]
        commands.append([*tidy, join(folder / f"linux-{number}.cpp", linux), "--", *flags])
    for number, group in enumerate(groups):
        if shared := [one for one in group if not is_for_windows(one) and not is_for_linux(one)]:
            commands.append([*mingw, join(folder / f"shared-{number}.cpp", shared)])
    return [*commands, [*mingw, windows_only],
            [*tidy, windows_only, "--", "--target=x86_64-w64-mingw32", *windows_flags]]


def main() -> int:
    build = pathlib.Path(sys.argv[1]).resolve()
    folder = build / "joined"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    with concurrent.futures.ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        runs = pool.map(subprocess.run, commands_in(folder, flags_of(build)))
        return 1 if [run for run in runs if run.returncode != 0] else 0


if __name__ == "__main__":
    sys.exit(main())
