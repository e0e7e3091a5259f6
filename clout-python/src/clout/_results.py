"""The results that are more than one frame. Each carries the notes that the command line would print."""
import dataclasses
import html
import os
from pathlib import Path
from typing import Any

import pandas as pd


class Facts(dict[str, Any]):
    """Named figures."""

    notes: list[str]


@dataclasses.dataclass(frozen=True, eq=False)
class Choice:
    """The best group that was found, its most useful member first.

    No group within the same limits beats `bound`, with the given `confidence`; it is None where no bound is known.
    `stderr` is None for an exact worth. `table` has the worth of each member together with those above it.

    With costs, a budget or a target, `cost` is what the members cost. No group that costs less than `least_cost` meets
    the target. In a range, `count` is the size that was asked for. Each is None where it is not known or asked for.
    """

    members: list[Any]
    worth: float
    bound: float | None
    stderr: float | None
    confidence: float
    table: pd.DataFrame = dataclasses.field(repr=False)
    notes: list[str]
    cost: float | None = None
    least_cost: float | None = None
    count: int | None = None


@dataclasses.dataclass(frozen=True)
class Worth:
    """What one group is worth. `stderr` is None if that is exact."""

    worth: float
    stderr: float | None
    notes: list[str]

    def __float__(self) -> float:
        return self.worth


@dataclasses.dataclass(frozen=True, eq=False)
class Comparison:
    """Each measure's scores and ranks, how far each pair agrees, and who rises and falls most under the first."""

    nodes: pd.DataFrame
    agreement: pd.DataFrame
    risers: pd.DataFrame
    fallers: pd.DataFrame
    notes: list[str]


@dataclasses.dataclass(frozen=True, eq=False)
class Explanation:
    """A score, the `parts` that add up to it, and what the player adds to groups of various `sizes`."""

    score: float
    stderr: float | None
    rank: int
    parts: pd.DataFrame
    sizes: pd.DataFrame
    notes: list[str]


@dataclasses.dataclass(frozen=True)
class Report:
    """One offline web page, which a notebook shows."""

    html: str = dataclasses.field(repr=False)
    notes: list[str]

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).expanduser().write_bytes(self.html.encode())

    def _repr_html_(self) -> str:
        return (
            '<iframe title="Clout report" sandbox="allow-scripts allow-downloads"'
            ' style="width:100%;height:800px;border:0"'
            f' srcdoc="{html.escape(self.html)}"></iframe>'
        )
