"""Runs the command lines of released/commands.txt on the release and on the current build, and compares the results.

Arguments: the root of the built release, and the root of the built checkout.
"""
import csv
import io
import json
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from xml.etree import ElementTree

RELEASED = Path(__file__).resolve().parent / "released"

# Two independent estimates differ by √2 standard errors, so this is five standard deviations of their difference.
STANDARD_ERRORS = 7


@dataclass(frozen=True)
class Result:
    """What a run left behind. The output is the file given to -o, or else standard output."""

    code: int
    output: str
    stdout_beside_file: str
    notes: str


@dataclass(frozen=True)
class Case:
    """A line of commands.txt."""

    code: int
    comparison: str
    words: list[str]
    stdin: str | None

    @staticmethod
    def parse(line: str) -> "Case":
        code, comparison, *words = shlex.split(line)
        if words[-2:-1] == ["<"]:
            return Case(int(code), comparison, words[:-2], words[-1])
        return Case(int(code), comparison, words, None)

    def value_of(self, *flags: str) -> str | None:
        return next((value for flag, value in zip(self.words, self.words[1:]) if flag in flags), None)


@dataclass(frozen=True)
class Build:
    """A built tree, and the folder in which it runs."""

    root: Path
    folder: Path

    def run(self, case: Case) -> Result:
        jar = self.root / "clout-cli/target/clout.jar"
        process = subprocess.run(
            ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", str(jar), *case.words],
            cwd=self.folder,
            input=(self.folder / case.stdin).read_bytes() if case.stdin else b"",
            capture_output=True,
            timeout=120,
        )
        stdout, notes = process.stdout.decode(), process.stderr.decode(errors="replace")
        name = case.value_of("-o", "--output")
        if name is None:
            return Result(process.returncode, stdout, "", notes)
        file = self.folder / name
        return Result(process.returncode, file.read_bytes().decode() if file.exists() else "", stdout, notes)

    def ask(self, *words: str) -> str:
        return self.run(Case(0, "text", list(words), None)).output


def rows_of(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(text)))


def header_of(text: str) -> str:
    return text.partition("\n")[0]


def differing_lines(old: str, new: str) -> Iterator[str]:
    for number, (before, after) in enumerate(zip_longest(old.split("\n"), new.split("\n")), 1):
        if before != after:
            yield f"line {number} was {before!r}, and is {after!r}"


def lost_from_json(old: object, new: object, path: str) -> Iterator[str]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old:
            if key in new:
                yield from lost_from_json(old[key], new[key], f"{path}.{key}")
            else:
                yield f"{path}.{key} is gone"
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, (before, after) in enumerate(zip(old, new)):
            yield from lost_from_json(before, after, f"{path}[{index}]")
    elif type(old) is not type(new) or old != new:
        yield f"{path} was {old!r}, and is {new!r}"


def compare_exact(old: Result, new: Result) -> Iterator[str]:
    return differing_lines(old.output, new.output)


def compare_json(old: Result, new: Result) -> Iterator[str]:
    return lost_from_json(json.loads(old.output), json.loads(new.output), "$")


def compare_xml(old: Result, new: Result) -> Iterator[str]:
    before, after = (ElementTree.canonicalize(result.output, strip_text=True) for result in (old, new))
    return differing_lines(before.replace("><", ">\n<"), after.replace("><", ">\n<"))


def compare_info(old: Result, new: Result) -> Iterator[str]:
    return lost_from_json(rows_of(old.output), rows_of(new.output), "rows")


def compare_games(old: Result, new: Result) -> Iterator[str]:
    yield from differing_lines(header_of(old.output), header_of(new.output))
    kept = {row["game"] for row in rows_of(new.output)}
    yield from (f"the game {row['game']} is gone" for row in rows_of(old.output) if row["game"] not in kept)


def stated_errors(result: Result, column: str) -> list[float]:
    """The standard error of each row in a column of estimates. Spreads have theirs in a note."""
    rows = rows_of(result.output)
    if column == "spread":
        return [float(re.findall(r"standard error of (\S+)\.$", result.notes, re.MULTILINE)[0])] * len(rows)
    return [float(row["stderr" if column in ("score", "worth") else f"{column} stderr"]) for row in rows]


def compare_sampled(old: Result, new: Result) -> Iterator[str]:
    if header_of(old.output) != header_of(new.output):
        yield from differing_lines(header_of(old.output), header_of(new.output))
        return
    before, after = rows_of(old.output), rows_of(new.output)
    nodes = [sorted(row.get("node", "") for row in rows) for rows in (before, after)]
    if nodes[0] != nodes[1]:
        yield f"the nodes were {nodes[0]}, and are {nodes[1]}"
        return
    after_by_node = {row.get("node", ""): row for row in after}
    for column in before[0]:
        if column == "node" or column.endswith(("rank", "stderr")):
            continue
        errors = stated_errors(old, column)
        # A sample can miss a node altogether, and then states too small an error for it.
        least_error = statistics.fmean(errors)
        for row, error in zip(before, errors):
            node = row.get("node", "")
            was, now = float(row[column]), float(after_by_node[node][column])
            if not abs(was - now) <= STANDARD_ERRORS * max(error, least_error):
                yield f"the {column} of {node or 'the group'} was {was} ± {error}, and is {now}"


def compare_page(old: Result, new: Result) -> Iterator[str]:
    if not new.output.rstrip().endswith("</html>"):
        yield "no whole page was written"


def compare_text(old: Result, new: Result) -> Iterator[str]:
    if not new.output.strip():
        yield "nothing was printed"


COMPARISONS: dict[str, Callable[[Result, Result], Iterator[str]]] = {
    "exact": compare_exact,
    "json": compare_json,
    "xml": compare_xml,
    "info": compare_info,
    "games": compare_games,
    "sampled": compare_sampled,
    "page": compare_page,
    "text": compare_text,
}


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
    yield from (f"no line of the list uses {name}" for name in sorted(unused_commands | unused_flags | unused_games))


def main(release_root: Path, current_root: Path) -> int:
    lines = (RELEASED / "commands.txt").read_text(encoding="utf-8").splitlines()
    cases = [Case.parse(line) for line in lines if line and not line.startswith("#")]
    failures = 0
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        release, current = Build(release_root, Path(scratch, "release")), Build(current_root, Path(scratch, "current"))
        for build in (release, current):
            shutil.copytree(release_root / "examples", build.folder)
            shutil.copytree(RELEASED / "inputs", build.folder, dirs_exist_ok=True)
        for gap in gaps(cases, release, current, pool):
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
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()))
