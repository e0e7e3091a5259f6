"""Describes Python's functions, classes and results as JSON, such that what is added later shows only as new keys."""
import dataclasses
import inspect
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

import pandas as pd

import clout

# How much of a result counts: its types and fields, also its values, or also the words of its notes.
Depth = Literal["shape", "values", "notes"]


def lineage(kind: type) -> dict[str, bool]:
    return {base.__name__: True for base in kind.__mro__}


def of_signature(function: Callable[..., object]) -> dict[str, object]:
    """Leaves out **keywords, which only a call can test."""
    named = [each for each in inspect.signature(function).parameters.values() if each.kind != each.VAR_KEYWORD]
    portrait: dict[str, object] = {
        each.name: [each.kind.name, None if each.kind == each.KEYWORD_ONLY else place, repr(each.default)]
        for place, each in enumerate(named)
    }
    return {"parameters": portrait, "required": [each.name for each in named if each.default is each.empty]}


def of_package() -> dict[str, object]:
    """Each public name, and each public member of a class as Class.member."""
    portrait: dict[str, object] = {}
    for name in clout.__all__:
        item = getattr(clout, name)
        if not inspect.isclass(item):
            portrait[name] = of_signature(item) if callable(item) else {}
            continue
        portrait[name] = {"is": lineage(item), "call": of_signature(item) if inspect.isfunction(item.__init__) else {}}
        for base in (base for base in item.__mro__ if base.__module__.startswith("clout")):
            for member in {*vars(base), *inspect.get_annotations(base)}:
                if not member.startswith("_"):
                    value = getattr(item, member, None)
                    portrait[f"{name}.{member}"] = of_signature(value) if inspect.isfunction(value) else {}
    return portrait


def of_result(value: Any, depth: Depth) -> object:
    repr(value)  # A notebook shows every result, which fails if an old pickle lacks a new field.
    if isinstance(value, (list, tuple)):
        items = [of_result(item, depth) for item in value]
        return [type(value).__name__, items[:1] if depth == "shape" else items]
    if isinstance(value, clout.Graph):
        return of_graph(value)
    if isinstance(value, pd.DataFrame):
        return [of_index(value.index, depth), of_columns(value, depth), of_fields(value, depth)]
    if isinstance(value, dict):
        return [{key: of_result(item, depth) for key, item in value.items()}, of_fields(value, depth)]
    if dataclasses.is_dataclass(value):
        return of_fields(value, depth)
    if depth == "shape":
        return {} if value is None else lineage(type(value))
    return f"{type(value).__name__} {value!r}"


def of_index(index: pd.Index, depth: Depth) -> object:
    return [list(index.names), str(index.dtype), of_result(index.tolist(), depth)]


def of_columns(frame: pd.DataFrame, depth: Depth) -> object:
    return {
        name: [place, str(column.dtype), of_result(column.tolist(), depth)]
        for place, (name, column) in enumerate(frame.items())
    }


def of_fields(value: Any, depth: Depth) -> dict[str, object]:
    """The attributes of a result. A frame has them in attrs."""
    if isinstance(value, pd.DataFrame):
        fields = value.attrs
    else:
        fields = {name: getattr(value, name) for name in dir(value) if not name.startswith("_")}
    portrait = {
        name: type(field).__name__ if name == "notes" and depth != "notes" else of_result(field, depth)
        for name, field in fields.items()
        if not callable(field)
    }
    return {"is": lineage(type(value)), "fields": portrait}


def of_graph(graph: clout.Graph) -> object:
    """A graph shows its nodes in a ranking, and its direction, weights and attributes in a scored graph."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "scored.graphml")
        scores = clout.rank(graph, game="closeness", output=file)
        return {"scores": of_result(scores, "values"), "scored graph": file.read_text(encoding="utf-8").splitlines()}
