"""The one form in which every kind of data crosses to Java."""
import dataclasses
import decimal
import numbers
from collections.abc import Mapping
from types import NoneType
from typing import Any, Protocol

import numpy as np
import pandas as pd

from ._arrays import Array, from_numbers, from_texts, lend_doubles, lend_ints, objects, to_texts
from ._errors import InputError, UsageError
from ._jvm import embedded
from ._nodes import Nodes, distinct_names

_SCALARS = (str, numbers.Real, decimal.Decimal, np.bool_)


@dataclasses.dataclass(frozen=True)
class Edges:
    """Each edge's ends by their ids, with -1 for an empty cell.

    `nodes` has the node of each id, or is None where each id is itself the node. The ids below `declared` are nodes
    even without an edge. An attribute has a value for each id.
    """

    sources: Array
    targets: Array
    nodes: Array | None
    declared: int = 0
    attributes: Mapping[str, Array] = dataclasses.field(default_factory=dict)

    def with_node_table(self, table: pd.DataFrame, held: Any) -> "Edges":
        """Adds the attributes of a frame that is indexed by node, and as with a file, any node that is new."""
        if not table.index.is_unique:
            raise InputError(f"node_table has two rows for {table.index[table.index.duplicated()][0]!r}; keep one.")
        if self.nodes is None:
            ids, found = pd.factorize(np.concatenate([np.arange(self.declared), self.sources, self.targets]))
            sources, targets = np.split(ids[self.declared:], 2)
            return Edges(sources, targets, found, self.declared, self.attributes).with_node_table(table, held)
        id_of = {node: place for place, node in enumerate(self.nodes.tolist())}
        known = len(id_of)
        rows = np.array([id_of.setdefault(node, len(id_of)) for node in table.index], dtype=np.int64)
        if len(rows) > 0 and rows.min() >= known:
            raise InputError("the index of node_table names none of the graph's nodes; choose it with set_index.")
        nodes = objects(id_of)
        if len(nodes) > known:
            held.assembler().report().warn(
                f"node_table adds nodes without edges, {len(nodes) - known} in all, such as {nodes[known]!r}"
            )
        attributes = {
            name: np.concatenate([values, np.full(len(nodes) - known, None)])
            for name, values in self.attributes.items()
        }
        for heading, column in table.items():
            attributes.setdefault(str(heading), np.full(len(nodes), None))[rows] = column.to_numpy(dtype=object)
        return Edges(self.sources, self.targets, nodes, len(nodes), attributes)


class Source(Protocol):
    """Data of one kind, detached from the user's object."""

    format: str
    keywords: tuple[str, ...]

    def edges(self, held: Any, keywords: Mapping[str, object]) -> Edges:
        """Tells Java's HeldEdges of direction and weights, and returns the ends."""


class Crossing:
    """Hands the ends to Java, and later learns the order in which it met the nodes."""

    def __init__(self, edges: Edges, held: Any) -> None:
        self._objects = edges.nodes
        self._names = None if edges.nodes is None else distinct_names(edges.nodes)
        self._java = embedded("HeldNodes")(None if self._names is None else to_texts(self._names), edges.declared)
        for name, values in edges.attributes.items():
            texts = [cell_text(value) if isinstance(value, _SCALARS) else "" for value in values]
            if any(texts):
                self._java.attribute(name, to_texts(texts))
        held.ends(self._java, lend_ints(edges.sources), lend_ints(edges.targets))

    def nodes(self, graph: Any) -> Nodes:
        ids = from_numbers(self._java.ids())
        found = ids.astype(np.int64) if self._objects is None else self._objects[ids]
        names = None if self._names is None else objects(self._names)[ids].tolist()
        from_file = [str(graph.name(node)) for node in range(len(ids), graph.nodeCount())]
        if from_file:
            found = objects(found.tolist() + from_file)
            names = names and names + from_file
        return Nodes(found, names)


def require_format(keywords: Mapping[str, object], taken_for: str, format: str) -> None:
    asked = keywords.get("input_format")
    if asked not in (None, taken_for):
        raise UsageError(f"this {format} was taken for input_format={taken_for!r}, and cannot be read as {asked!r}.")


def cell_text(value: object) -> str:
    """A value as a file would have it. None and NaN are empty."""
    if value is None or value is pd.NA or value is pd.NaT or (isinstance(value, numbers.Real) and value != value):
        return ""
    is_fraction = isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral)
    return repr(float(value)) if is_fraction else str(value)  # type: ignore[arg-type]


def send_attributes(held: Any, columns: Mapping[str, Any]) -> None:
    """Of the edges' attributes, each an array or a Series, only those that hold costs or teams cross."""
    for name in from_texts(held.wantedAttributes(to_texts(columns))):
        held.attribute(name, to_texts(map(cell_text, columns[name].tolist())))


def send_weights(held: Any, weights: Array, nan_is_missing: bool) -> None:
    """Weights cross as doubles, with NaN for a missing one. If any is something else, Java judges them all as text."""
    held.assembler().sawWeights()
    if not held.assembler().weighted():
        return
    is_plain = weights.dtype.kind in "biuf"
    if is_plain or all(issubclass(kind, (NoneType, numbers.Real)) for kind in set(map(type, weights))):
        doubles = weights.astype(np.float64, copy=False)
        if nan_is_missing or all(weight is None for weight in weights[np.isnan(doubles)]):
            held.weights(lend_doubles(doubles))
            return
    texts = (cell_text(weight) or ("" if nan_is_missing or weight is None else str(weight)) for weight in weights)
    held.weightTexts(to_texts(texts))
