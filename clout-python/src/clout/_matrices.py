"""Adjacency matrices, sparse or dense."""
import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._arrays import Array
from ._edges import Edges, require_format, send_attributes, send_weights
from ._errors import InputError


@dataclasses.dataclass
class Matrix:
    """The entries that are not 0, row by row. `labels` has the nodes of a square matrix that names them."""

    format: str
    shape: tuple[int, ...]
    rows: Array
    columns: Array
    values: Array
    labels: Array | None = None
    keywords: tuple[str, ...] = ("two_mode", "input_format")

    def edges(self, held: Any, keywords: Mapping[str, object]) -> Edges:
        require_format(keywords, "matrix", self.format)
        height, width = self.shape
        assembler = held.assembler()
        rows, columns, values, labels, count = self.rows, self.columns, self.values, self.labels, height
        if height != width or keywords.get("two_mode"):
            assembler.report().note(f"rows read as the nodes 0 to {height - 1}, and columns as the rest")
            columns, labels, count = columns + height, None, height + width
        elif self._is_symmetric():
            assembler.symmetric()
            upper = rows <= columns
            rows, columns, values = rows[upper], columns[upper], values[upper]
        else:
            assembler.directed(True)
        if assembler.weighted() or (values != 1).any():
            send_weights(held, values, nan_is_missing=False)
        send_attributes(held, {"weight": values})
        return Edges(rows, columns, labels, count)

    def _is_symmetric(self) -> bool:
        order = np.argsort(self.columns, kind="stable")
        return (
            np.array_equal(self.rows, self.columns[order])
            and np.array_equal(self.columns, self.rows[order])
            and np.array_equal(self.values, self.values[order])
        )


def from_sparse(matrix: Any) -> Matrix:
    if len(matrix.shape) != 2:
        raise InputError(f"an adjacency matrix has two dimensions, and this has the shape {matrix.shape}.")
    compressed = matrix.tocsr(copy=True)
    compressed.sum_duplicates()
    compressed.eliminate_zeros()
    entries = compressed.tocoo()
    return _checked(Matrix("SciPy matrix", entries.shape, entries.row, entries.col, entries.data))


def from_dense(format: str, cells: Array, labels: Array | None) -> Matrix:
    try:
        numbers = cells.astype(np.float64) if cells.dtype.kind not in "biufc" else cells
    except (TypeError, ValueError) as e:
        raise InputError(f"a cell of this {format} is no number ({e}); write 0 where there is no edge.") from None
    rows, columns = np.nonzero(numbers)
    return _checked(Matrix(format, numbers.shape, rows, columns, numbers[rows, columns], labels))


def _checked(matrix: Matrix) -> Matrix:
    """Even without weights, nothing says whether a NaN is an edge."""
    for entry in np.flatnonzero(np.isnan(matrix.values))[:1]:
        place = f"[{matrix.rows[entry]}, {matrix.columns[entry]}]"
        raise InputError(f"{matrix.format}, cell {place}: NaN is not a finite number; write 0 where there is no edge.")
    return matrix
