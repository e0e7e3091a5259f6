"""Tables with an edge in each row: pandas frames and NumPy arrays."""
import dataclasses
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
import pandas as pd

from ._arrays import Array, objects, to_ints, to_texts
from ._edges import Edges, cell_text, require_format, send_attributes, send_weights
from ._errors import InputError

_SAMPLE_ROWS = 256
_LONG_TABLE = 100_000
_COLUMN_KEYWORDS = ("source_column", "target_column", "weight_column")


@dataclasses.dataclass
class Table:
    format: str
    columns: list[pd.Series]
    is_array: bool
    keywords: tuple[str, ...] = (*_COLUMN_KEYWORDS, "two_mode", "input_format")

    def edges(self, held: Any, keywords: Mapping[str, object]) -> Edges:
        require_format(keywords, "edgelist", self.format)
        columns = self.columns
        if len(columns) < 2 or len(columns[0]) == 0:
            raise InputError(f"this {self.format} has no edges, which need two names in a row.")
        cells = (cell_text(cell) for column in columns for cell in column.iloc[:_SAMPLE_ROWS].tolist())
        table = held.chooseColumns(to_texts(self._headings(keywords)), to_texts(cells), len(columns))
        source, target, weight, direction = (columns[at] if 0 <= at < len(columns) else None for at in table.places())
        if source is None or target is None or (weight is None and keywords.get("weight_column") is not None):
            raise InputError(f"this {self.format} has only {len(columns)} columns, so it lacks the one that you named.")
        if weight is not None:
            send_weights(held, _weights(weight), nan_is_missing=not self.is_array)
        headings = self._headings(keywords) or [str(column.name) for column in columns]
        ends = list(table.places())[:2]
        send_attributes(held, {name: columns[at] for at, name in enumerate(headings) if at not in ends})
        if direction is not None:
            codes, words = pd.factorize(direction)
            table.directionWords(to_texts(["", *map(cell_text, words)]))
            held.directions(to_ints(codes + 1))
        if keywords.get("two_mode"):
            held.assembler().report().note("read as two kinds of node")
        elif _are_ids(source) and _are_ids(target):
            return Edges(source.to_numpy(), target.to_numpy(), None)
        return _factorized(source, target, bool(keywords.get("two_mode")))

    def _headings(self, keywords: Mapping[str, object]) -> list[str]:
        """The labels 0, 1, 2 and so on are headings only once the user names a column, which is then by its label."""
        labels = [str(column.name) for column in self.columns]
        names_a_column = any(keywords.get(keyword) is not None for keyword in _COLUMN_KEYWORDS)
        if names_a_column or labels != list(map(str, range(len(labels)))):
            return labels
        return ["source", "target", "weight"][:len(labels)] if self.is_array else []


def from_frame(frame: pd.DataFrame, is_array: bool, copy: bool) -> Table:
    columns = [column for _, column in frame.items()]
    if copy:
        # Copied as Java takes them, ids need no second copy to cross.
        columns = [column.astype(np.int32) if _are_ids(column) else column.copy() for column in columns]
    return Table("NumPy array" if is_array else "pandas table", columns, is_array)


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
    # pandas hashes strings without the interpreter's lock, so the two columns can go side by side.
    if len(source) > _LONG_TABLE:
        with ThreadPoolExecutor(2) as pool:
            (sources, left), (targets, right) = pool.map(_codes, (source, target))
    else:
        (sources, left), (targets, right) = _codes(source), _codes(target)
    if two_mode and not set(left).isdisjoint(right):
        left, right = [("L", node) for node in left], [("R", node) for node in right]
    ids, nodes = pd.factorize(objects(left + right))
    # The last entry keeps the -1 of an empty cell.
    return Edges(sources, np.append(ids[len(left):], -1).astype(np.int32)[targets], nodes)


def _factorize(column: pd.Series) -> tuple[Array, pd.Index]:
    """Where a long column repeats the very same objects, only one cell for each is read; the rest go by address."""
    if column.dtype == object and len(column) > _LONG_TABLE:
        addresses = np.frombuffer(column.to_numpy().tobytes(), dtype=np.intp)
        sample = slice(None, None, len(column) // _LONG_TABLE)
        repeated_objects = pd.Series(addresses[sample]).duplicated().sum()
        if 2 * repeated_objects > column.iloc[sample].duplicated().sum():
            places, distinct = pd.factorize(addresses)
            rows = np.empty(len(distinct), dtype=np.intp)
            rows[places[::-1]] = np.arange(len(column) - 1, -1, -1)
            codes, nodes = pd.factorize(column.iloc[rows])
            return codes[places], nodes
    factorized: tuple[Array, pd.Index] = pd.factorize(column)
    return factorized


def _codes(column: pd.Series) -> tuple[Array, list[object]]:
    try:
        codes, distinct = _factorize(column)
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
