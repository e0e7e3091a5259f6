"""The ways to compare a result with the release's, which released/README.md lists. Each yields what it finds wrong."""
import csv
import io
import json
import re
import statistics
from collections.abc import Callable, Iterator
from itertools import zip_longest
from typing import Any
from xml.etree import ElementTree

from runs import Result

# Two independent estimates differ by √2 standard errors, so this is five standard deviations of their difference.
STANDARD_ERRORS = 7
# The share by which an exact worth may move when it is summed in another order.
ROUNDING = 1e-12
PLAYER_COLUMNS = ("node", "source", "target", "team")
FLAGS_OF_PICK_ALONE = {"--count", "--given", "--candidates", "--effort", "--samples", "--format"}


def rows_of(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(text)))


def header_of(text: str) -> str:
    return text.partition("\n")[0]


def player_of(row: dict[str, str]) -> str:
    return ",".join(row[column] for column in PLAYER_COLUMNS if column in row)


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
    if column == "members":
        return [0.0] * len(rows)
    if column == "spread":
        return [float(re.findall(r"standard error of (\S+)\.$", result.notes, re.MULTILINE)[0])] * len(rows)
    return [float(row["stderr" if column in ("score", "worth") else f"{column} stderr"]) for row in rows]


def compare_sampled(old: Result, new: Result) -> Iterator[str]:
    if header_of(old.output) != header_of(new.output):
        yield from differing_lines(header_of(old.output), header_of(new.output))
        return
    before, after = rows_of(old.output), rows_of(new.output)
    players = [sorted(map(player_of, rows)) for rows in (before, after)]
    if players[0] != players[1]:
        yield f"the players were {players[0]}, and are {players[1]}"
        return
    after_by_player = {player_of(row): row for row in after}
    for column in before[0]:
        if column in PLAYER_COLUMNS or column.endswith(("rank", "stderr")):
            continue
        errors = stated_errors(old, column)
        # A sample can miss a node altogether, and then states too small an error for it.
        least_error = statistics.fmean(errors)
        for row, error in zip(before, errors):
            player = player_of(row)
            was, now = float(row[column]), float(after_by_player[player][column])
            if not abs(was - now) <= STANDARD_ERRORS * max(error, least_error):
                yield f"the {column} of {player or 'the group'} was {was} ± {error}, and is {now}"


def pick_of(result: Result) -> dict[str, Any]:
    """A pick as its JSON has it. In CSV, the last row has the worth of the whole group."""
    if result.case.value_of("--format") == "json":
        return dict(json.loads(result.output))
    rows = rows_of(result.output)
    return {"members": rows, **{key: float(rows[-1][key]) for key in ("worth", "stderr") if key in rows[-1]}}


def types_in(value: object) -> object:
    """JSON with the name of its type for each value. A null is left out, since it may become a value."""
    if isinstance(value, dict):
        return {key: types_in(item) for key, item in value.items() if item is not None}
    if isinstance(value, list):
        return list(map(types_in, value))
    return "number" if type(value) in (int, float) else type(value).__name__


def names_in(result: Result, flag: str) -> list[str]:
    text = result.case.value_of(flag) or ""
    return (result.build.folder / text[1:]).read_text().splitlines() if text.startswith("@") else text.split(",")


def worth_by_release(old: Result, members: list[str]) -> float:
    """What the release's group command gives for these members of a pick, together with the given ones."""
    words = old.case.words[1:]
    kept = [word for before, word in zip(["", *words], words) if not {before, word} & FLAGS_OF_PICK_ALONE]
    flag = "--edges" if old.case.value_of("--players") == "edges" else "--nodes"
    group = ",".join(filter(None, names_in(old, "--given") + members))
    return float(rows_of(old.build.ask("group", *kept, flag, group, "--format", "csv"))[0]["worth"])


def compare_pick(old: Result, new: Result) -> Iterator[str]:
    before, after = pick_of(old), pick_of(new)
    yield from lost_from_json(types_in(before), types_in(after), "$")
    yield from (f"$.{key} is gone" for key in before if before[key] is None and key not in after)
    if old.case.value_of("--format") == "csv":
        yield from differing_lines(header_of(old.output), header_of(new.output))
    members = [player_of(row) for row in after["members"]]
    allowed = set(names_in(old, "--candidates") if old.case.value_of("--candidates") else members)
    if len(set(members) & (allowed - set(names_in(old, "--given")))) != len(before["members"]):
        yield f"the group {members} has the wrong size, or a member that may not be chosen"
    is_same_group = set(members) == set(map(player_of, before["members"]))
    worth = before["worth"] if is_same_group else worth_by_release(old, members)
    slack = STANDARD_ERRORS * before.get("stderr", 0) + ROUNDING * abs(worth)
    sign = -1 if "farness" in (old.case.value_of("--game") or "") else 1
    if sign * (before["worth"] - worth) > slack:
        yield f"the group was worth {before['worth']}, and {members} is worth only {worth}"
    for stated in (after["worth"], float(after["members"][-1]["worth"])):
        if not abs(stated - worth) <= slack:
            yield f"the group is said to be worth {stated}, and is worth {worth}"
    if after.get("bound") is not None and sign * (worth - after["bound"]) > slack:
        yield f"the group's worth, {worth}, beats the bound {after['bound']}"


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
    "pick": compare_pick,
    "page": compare_page,
    "text": compare_text,
}
