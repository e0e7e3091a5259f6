"""A function for each command.

`graph` is a NetworkX or igraph graph, a pandas table of edges, a SciPy sparse matrix, a NumPy array of edges, a path
or a `Graph`. A frame has its notes in `attrs["notes"]`.
"""
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, SupportsInt, overload

import pandas as pd

from ._calls import on_file, on_graph
from ._keywords import absolute
from ._results import Choice, Comparison, Explanation, Facts, Report, Worth


def rank(graph: object, **keywords: object) -> pd.DataFrame:
    """Scores every node by what it adds to groups: rank, score and, if sampled, stderr, by node and best first.

    >>> rank(g, game="betweenness", value="banzhaf", weights="length", top=10)

    With `value="owen"`, `teams` names a node attribute, and `by_team=True` gives each team's total, by team.
    """
    return on_graph("rank", graph, keywords).frame(index="team")


@overload
def pick(graph: object, *, count: range, **keywords: object) -> list[Choice]: ...


@overload
def pick(graph: object, *, count: SupportsInt | None = None, **keywords: object) -> Choice: ...


@overload
def pick(graph: object, *, count: str, **keywords: object) -> Choice | list[Choice]: ...


def pick(graph: object, **keywords: object) -> Choice | list[Choice]:
    """Chooses the best group of `count` or for a `budget`, or the cheapest that meets a `target`.

    >>> pick(g, count=3, game="closeness", given=["Valjean"])
    >>> pick(g, target="95%", cost="rent", teams="district", per_team=2, exclude=["Javert"])

    `cost` and `teams` name attributes of the players. A range, as in `count=range(1, 21)` or `count="1..20"`, gives a
    list with the best group of each size.
    """
    answer = on_graph("pick", graph, keywords)
    members = answer.frame("members")
    if "sizes" not in answer.tables:
        return _choice(answer.facts(), members, answer.notes)
    counts = members.pop("count").to_numpy()
    sizes = answer.frame("sizes").to_dict("records")
    return [_choice(size, members[counts == size["count"]].copy(), answer.notes) for size in sizes]


def _choice(facts: Mapping[str, Any], table: pd.DataFrame, notes: list[str]) -> Choice:
    known = {name: value for name, value in facts.items() if not pd.isna(value)}
    return Choice(
        table.index.tolist(), known["worth"], known.get("bound"), known.get("stderr"), known.get("confidence", 1.0),
        table, notes, known.get("cost"), known.get("least_cost"), known.get("count"),
    )


def info(graph: object, **keywords: object) -> Facts:
    """Shows what was read: nodes, edges, direction, and what was merged or dropped."""
    return on_graph("info", graph, keywords).facts()


def group(graph: object, **keywords: object) -> Worth:
    """Gives the worth of one group in any game.

    >>> group(g, nodes=[0, 33], game="betweenness")
    """
    facts = on_graph("group", graph, keywords).facts()
    return Worth(facts["worth"], facts.get("stderr"), facts.notes)


def seeds(graph: object, **keywords: object) -> pd.DataFrame:
    """Chooses `count` nodes from which to start a spread: rank, and the spread of each with those above it."""
    return on_graph("seeds", graph, keywords).frame()


def communities(graph: object, **keywords: object) -> pd.DataFrame:
    """Splits the network at its gatekeepers: each node's community, numbered from 1."""
    return on_graph("communities", graph, keywords).frame()


def contain(graph: object, **keywords: object) -> pd.DataFrame:
    """Chooses `count` nodes to remove to slow a spread. Several methods stand side by side, indexed by rank."""
    return on_graph("contain", graph, keywords).frame(index="rank")


def game(path: str | os.PathLike[str], **keywords: object) -> pd.DataFrame | Facts:
    """Scores the players of a game that a file gives by rules. `core` and `in_core` give facts in place of a frame."""
    answer = on_file("game", absolute(path, "game"), keywords)
    return answer.frame() if "node" in answer.tables["result"] else answer.facts()


def compare(graph: object, **keywords: object) -> Comparison:
    """Sets several games or values side by side.

    >>> compare(g, game=["fringe", "closeness"], value=["shapley", "solo"])
    """
    answer = on_graph("compare", graph, keywords)
    nodes, agreement, risers, fallers = map(answer.frame, ("nodes", "agreement", "risers", "fallers"))
    return Comparison(nodes, agreement, risers, fallers, answer.notes)


def explain(graph: object, **keywords: object) -> Explanation:
    """Shows where the score of one `node` or `edge` comes from."""
    answer = on_graph("explain", graph, keywords)
    facts, parts, sizes = answer.facts("score"), answer.frame("parts"), answer.frame("sizes", index="size")
    return Explanation(facts["score"], facts.get("stderr"), facts["rank"], parts, sizes, answer.notes)


def report(graph: object, **keywords: object) -> Report:
    """Makes one offline page with the drawn graph and the scores. It takes the same lists as `compare`."""
    answer = on_graph("report", graph, keywords)
    page = answer.page or Path(absolute(keywords["output"], "output")).read_bytes()
    return Report(page.decode(), answer.notes)


def games(**keywords: object) -> pd.DataFrame:
    """Lists the games: what each asks, what a group is worth, its cost and its settings."""
    return on_file("games", "", keywords).frame(index="game")
