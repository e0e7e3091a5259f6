"""Runs a release's command lines on that release and on the current build, and compares the results.

Arguments: the root of the built release, the root of the built checkout, and the lists of command lines from the first
release up to this one. The last list is run. The others count towards the commands, flags and games that must be used.
"""
import re
import shlex
import shutil
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

from comparisons import COMPARISONS, differing_lines, rows_of
from runs import Build, Case, Result

INPUTS = Path(__file__).resolve().parent / "released" / "inputs"


def differences(case: Case, old: Result, new: Result) -> Iterator[str]:
    if old.code != case.code or (old.code == 0 and not old.output):
        yield f"the list is wrong: the release exits with {old.code}, writes {len(old.output)} characters and says:"
        yield old.notes.strip()
    elif new.code != old.code:
        yield f"the exit code was {old.code}, and is {new.code}: {new.notes.strip()}"
    else:
        yield from differing_lines(old.stdout_beside_file, new.stdout_beside_file)
        try:
            yield from COMPARISONS[case.comparison](old, new)
        except (LookupError, TypeError, ValueError, ElementTree.ParseError) as error:
            yield f"the output cannot be read as {case.comparison}: {error!r}"


def flags_in(help_text: str) -> set[str]:
    listed = re.findall(r"^(?:  (-\w), | {6})(--[\w-]+)", help_text, re.MULTILINE)
    return {flag for spellings in listed for flag in spellings if flag}


def gaps(cases: list[Case], release: Build, current: Build, pool: ThreadPoolExecutor) -> Iterator[str]:
    """The commands, flags and games of the release that no successful case uses, and flags that a command lost."""
    overview = release.ask("--help")
    commands = re.findall(r"^  (\w+)  ", overview.partition("Commands:")[2].partition("\n\n")[0], re.MULTILINE)
    games = {row["game"] for row in rows_of(release.ask("games", "--format", "csv"))}
    flags = flags_in(overview)
    if not (commands and games and flags):
        yield "the release's help shows no commands, games or flags"
    for command in commands:
        old, new = pool.map(lambda build: flags_in(build.ask(command, "--help")), (release, current))
        flags |= old
        yield from (f"the help of {command} no longer lists {flag}" for flag in sorted(old - new))
    successes = [case for case in cases if case.code == 0]
    unused_commands = set(commands) - {case.words[0] for case in successes}
    unused_flags = flags - {word.partition("=")[0] for case in successes for word in case.words}
    unused_games = games - {game for case in successes for game in (case.value_of("--game") or "").split(",")}
    yield from (f"no line of the lists uses {name}" for name in sorted(unused_commands | unused_flags | unused_games))


def cases_in(file: Path) -> list[Case]:
    lines = file.read_text(encoding="utf-8").splitlines()
    return [Case.parse(line) for line in lines if line and not line.startswith("#")]


def large_graph() -> str:
    """Edges enough for --approximate to sample. Node 0 is the top by far."""
    nodes = range(1, 5000)
    return "".join(f"{node} {node // 40 if node % 10 else 0}\n{node} {node * 7919 % 5000}\n" for node in nodes)


def main(release_root: Path, current_root: Path, lists: list[Path]) -> int:
    cases = cases_in(lists[-1])
    failures = 0
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        release, current = Build(release_root, Path(scratch, "release")), Build(current_root, Path(scratch, "current"))
        for build in (release, current):
            shutil.copytree(release_root / "examples", build.folder)
            shutil.copytree(INPUTS, build.folder, dirs_exist_ok=True)
            (build.folder / "large.txt").write_text(large_graph())
        for gap in gaps([case for file in lists for case in cases_in(file)], release, current, pool):
            failures += 1
            print(f"FAIL: {gap}", flush=True)
        for case in cases:
            old, new = pool.map(Build.run, (release, current), (case, case))
            found = list(differences(case, old, new))
            if found:
                failures += 1
                print(f"FAIL: clout {shlex.join(case.words)}", *found[:3], sep="\n    ", flush=True)
    print(f"Replayed {len(cases)} command lines; failures: {failures}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve(), list(map(Path, sys.argv[3:]))))
