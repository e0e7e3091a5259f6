"""Turns keyword arguments into a command's flags. Java says which there are, and what each takes."""
import functools
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._arrays import to_strings
from ._errors import UsageError
from ._jvm import embedded
from ._nodes import Nodes

_SIZES_FILE = "sizes:@"


@functools.cache
def reading_keywords() -> frozenset[str]:
    return frozenset(map(str, embedded("Keywords").forReading()))


def absolute(path: object, keyword: str) -> str:
    """Java keeps the working folder that it started in, whereas Python may have moved on."""
    if not isinstance(path, (str, os.PathLike)):
        raise UsageError(f"{keyword} takes a path, not a {type(path).__name__}.")
    return os.path.abspath(os.path.expanduser(os.fsdecode(path)))


def are_edges(keywords: Mapping[str, object]) -> bool:
    return str(keywords.get("players")).lower() == "edges"


class Keywords:
    """Unknown keywords are refused at once, before any graph is read. None stands for the default."""

    def __init__(self, command: str, values: Mapping[str, object]) -> None:
        self.java = embedded("Keywords")(command)
        self._are_edges = are_edges(values)
        self._players: list[tuple[str, object, bool]] = []
        for keyword, value in values.items():
            kind = str(self.java.kind(keyword))
            # A frame of nodes crosses with the graph.
            if value is None or (keyword == "node_table" and isinstance(value, pd.DataFrame)):
                continue
            if kind == "toggle":
                if not isinstance(value, (bool, np.bool_)):
                    raise UsageError(f"{keyword} takes True or False, not {value!r}.")
                self.java.toggle(keyword, bool(value))
            elif kind in ("player", "players"):
                self._players.append((keyword, value, kind == "player"))
            else:
                self.java.set(keyword, absolute(value, keyword) if kind == "file" else _text(keyword, value))

    def name_players(self, nodes: Nodes | None) -> None:
        """Sets the keywords that list nodes or edges. Without `nodes`, the graph is a file, whose nodes are text."""
        def name(node: object) -> str:
            return str(node) if nodes is None else nodes.name(node)

        for keyword, value, is_one in self._players:
            if keyword in ("edge", "edges") or (self._are_edges and keyword not in ("node", "nodes")):
                edges = [value] if is_one or _is_edge(value, nodes) else _listed(value)
                self.java.setEdges(keyword, to_strings(name(end) for edge in edges for end in _ends(keyword, edge)))
            else:
                is_node = is_one or (nodes is not None and value in nodes)
                self.java.setNodes(keyword, to_strings(map(name, [value] if is_node else _listed(value))))


def _listed(value: object) -> list[Any]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, bytes)) else [value]


def _is_edge(value: object, nodes: Nodes | None) -> bool:
    """Whether a tuple is one edge, and not several."""
    if not isinstance(value, tuple) or len(value) != 2:
        return False
    return not isinstance(value[0], (tuple, list)) or (nodes is not None and value[0] in nodes)


def _ends(keyword: str, edge: object) -> list[Any]:
    ends = _listed(edge)
    if len(ends) != 2:
        raise UsageError(f"{keyword} takes each edge as a pair of nodes, such as ('A', 'B'), not {edge!r}.")
    return ends


def _text(keyword: str, value: object) -> str:
    if hasattr(value, "keys"):
        raise UsageError(f"{keyword} takes a name or a number. For a value at each node, name a node attribute.")
    if keyword == "count" and isinstance(value, range):
        if value.step != 1 or not value:
            raise UsageError(f"count takes a range that rises in steps of 1, such as range(1, 21), not {value!r}.")
        return f"{value[0]}..{value[-1]}"
    texts = [str(item) for item in _listed(value)]
    return ",".join(
        _SIZES_FILE + absolute(text.removeprefix(_SIZES_FILE), keyword) if text.startswith(_SIZES_FILE) else text
        for text in texts
    )
