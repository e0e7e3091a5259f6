"""Tells what kind of data a user's object is. The libraries that they have not imported stay so."""
import sys
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._arrays import objects
from ._edges import Source
from ._errors import InputError, UsageError
from ._matrices import from_dense, from_sparse
from ._networks import from_igraph, from_networkx
from ._tables import from_frame

_WIDEST_EDGE_ARRAY = 3


def source_of(data: Any, keywords: Mapping[str, object], copy: bool) -> Source:
    """With `copy`, later changes to the data do not reach the source."""
    if isinstance(data, (np.ndarray, pd.DataFrame)):
        return _from_cells(data, keywords, copy)
    if "networkx" in sys.modules and isinstance(data, sys.modules["networkx"].Graph):
        return from_networkx(data)
    if "igraph" in sys.modules and isinstance(data, sys.modules["igraph"].Graph):
        return from_igraph(data)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(data):
        return from_sparse(data)
    raise InputError(
        f"Clout cannot read a {type(data).__name__}. Give a NetworkX or igraph graph, a pandas table of edges,"
        " a SciPy sparse matrix, a NumPy array of edges, or a path."
    )


def _from_cells(data: Any, keywords: Mapping[str, object], copy: bool) -> Source:
    asked = keywords.get("input_format")
    if asked not in (None, "matrix", "edgelist"):
        raise UsageError(f"input_format is 'edgelist' or 'matrix' for a table in memory, not {asked!r}.")
    if data.ndim != 2:
        raise InputError(f"an array of edges has a row for each, such as [[0, 1], [1, 2]], not the shape {data.shape}.")
    is_array = isinstance(data, np.ndarray)
    frame = pd.DataFrame(np.asarray(data)) if is_array else data
    library = "NumPy" if is_array else "pandas"
    if asked == "matrix" or (asked is None and keywords.get("source_column") is None and _is_matrix(frame)):
        if not _has_same_labels(frame):
            return from_dense(f"{library} matrix", frame.to_numpy(), None)
        return from_dense(f"{library} matrix", frame.loc[:, frame.index].to_numpy(), objects(frame.index.tolist()))
    if is_array and asked is None and frame.shape[1] > _WIDEST_EDGE_ARRAY and keywords.get("source_column") is None:
        raise InputError(
            f"an array of edges has 2 or 3 columns, not the shape {data.shape}; transpose it, name its source_column"
            " and target_column, or give input_format='matrix'."
        )
    return from_frame(frame, is_array, copy)


def _has_same_labels(frame: pd.DataFrame) -> bool:
    height, width = frame.shape
    return bool(height == width == len(set(frame.index)) and set(frame.index) == set(frame.columns))


def _is_matrix(frame: pd.DataFrame) -> bool:
    """As in a file, a small square without names is a matrix only if its diagonal is 0."""
    if len(frame) == 0 or not _has_same_labels(frame):
        return False
    is_named = not frame.columns.equals(pd.RangeIndex(len(frame)))
    if not is_named and not all(kind.kind in "biuf" for kind in frame.dtypes):
        return False
    return is_named or len(frame) > _WIDEST_EDGE_ARRAY or not frame.to_numpy().diagonal().any()
