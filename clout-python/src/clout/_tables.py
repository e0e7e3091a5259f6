"""Tables with an edge in each row: pandas frames and NumPy arrays."""
import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._arrays import Array, objects, to_ints, to_texts
from ._edges import Edges, cell_text, require_format, send_weights
from ._errors import InputError

_SAMPLE_ROWS = 256


@dataclasses.dataclass
class Table:
    format: str
    headings: list[str]
    columns: list[pd.Series]
    nan_is_missing: bool
    keywords: tuple[str, ...] = ("source_column", "target_column", "weight_column", "two_mode", "input_format")

    def edges(self, held: Any, keywords: Mapping[str, object]) -> Edges:
        require_format(keywords, "edgelist", self.format)
        columns = self.columns
        if len(columns) < 2 or len(columns[0]) == 0:
            raise InputError(f"this {self.format} has no edges, which need two names in a row.")
        cells = (cell_text(cell) for column in columns for cell in column.iloc[:_SAMPLE_ROWS].tolist())
        table = held.chooseColumns(to_texts(self.headings), to_texts(cells), len(columns))
        source, target, weight, direction = (columns[at] if 0 <= at < len(columns) else None for at in table.places())
        if source is None or target is None or (weight is None and keywords.get("weight_column") is not None):
            raise InputError(f"this {self.format} has only {len(columns)} columns; give their numbers from 1.")
        if weight is not None:
            send_weights(held, _weights(weight), self.nan_is_missing)
        if direction is not None:
            codes, words = pd.factorize(direction)
            table.directionWords(to_texts(["", *map(cell_text, words)]))
            held.directions(to_ints(codes + 1))
        if keywords.get("two_mode"):
            held.assembler().report().note("read as two kinds of node")
        elif _are_ids(source) and _are_ids(target):
            return Edges(source.to_numpy(), target.to_numpy(), None)
        return _factorized(source, target, bool(keywords.get("two_mode")))


def from_frame(format: str, frame: pd.DataFrame, nan_is_missing: bool, copy: bool) -> Table:
    headings = [] if frame.columns.equals(pd.RangeIndex(frame.shape[1])) else list(map(str, frame.columns))
    columns = [column for _, column in frame.items()]
    if copy:
        # Copied as Java takes them, ids need no second copy to cross.
        columns = [column.astype(np.int32) if _are_ids(column) else column.copy() for column in columns]
    return Table(format, headings, columns, nan_is_missing)


def _weights(column: pd.Series) -> Array:
    is_plain = column.dtype.kind in "biuf"
    weights: Array = column.to_numpy(dtype=np.float64, na_value=np.nan) if is_plain else column.to_numpy(dtype=object)
    return weights


def _are_ids(column: pd.Series) -> bool:
    """Whether Java can take the nodes as they are, which saves hashing each."""
    if not isinstance(column.dtype, np.dtype) or column.dtype.kind not in "iu":
        return False
    return 0 <= int(np.bitwise_or.reduce(column.to_numpy())) <= np.iinfo(np.int32).max


def _factorized(source: pd.Series, target: pd.Series, two_mode: bool) -> Edges:
    sources, left = _codes(source)
    targets, right = _codes(target)
    if two_mode and not set(left).isdisjoint(right):
        left, right = [("L", node) for node in left], [("R", node) for node in right]
    id_of = {node: place for place, node in enumerate(left)}
    # The last entry keeps the -1 of an empty cell.
    ids = np.array([id_of.setdefault(node, len(id_of)) for node in right] + [-1], dtype=np.int32)
    return Edges(sources, ids[targets], objects(id_of))


def _codes(column: pd.Series) -> tuple[Array, list[object]]:
    try:
        codes, distinct = pd.factorize(column)
    except TypeError as e:
        raise InputError(f"the column {column.name!r} cannot hold nodes ({e}); use names, numbers or tuples.") from None
    nodes = distinct.astype(object).tolist()
    # Whole numbers turn into floats beside a weight or an empty cell.
    if column.dtype.kind == "f" and all(node.is_integer() for node in nodes):
        nodes = list(map(int, nodes))
    if "" in nodes:
        blank = nodes.index("")
        del nodes[blank]
        codes = np.where(codes == blank, -1, codes - (codes > blank))
    return codes, nodes
