"""Runs one command, and makes frames of its columns."""
import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ._arrays import Array, from_numbers, from_texts, objects
from ._errors import warn_of
from ._graph import Graph, Loaded, detach, load
from ._jvm import embedded, translating
from ._keywords import Keywords
from ._progress import finish
from ._results import Facts


@dataclasses.dataclass(frozen=True)
class Answer:
    tables: dict[str, dict[str, Array]]
    notes: list[str]
    page: bytes

    def frame(self, table: str = "result", index: str | None = None) -> pd.DataFrame:
        """A table, indexed by its players if it has any, else by the column `index`."""
        columns = dict(self.tables[table])
        keys = [key for key in ("node", "source", "target") if key in columns] or ([index] if index else [])
        levels = [_index(columns.pop(key), key) for key in keys]
        rows = pd.MultiIndex.from_arrays(levels) if len(levels) > 1 else next(iter(levels), None)
        frame = pd.DataFrame(columns, index=rows)
        frame.attrs["notes"] = self.notes
        return frame

    def facts(self, table: str = "result") -> Facts:
        """A table of one row."""
        facts = Facts({name: values.tolist()[0] for name, values in self.tables[table].items()})
        facts.notes = self.notes
        return facts


def on_graph(command: str, graph: object, keywords: Mapping[str, object]) -> Answer:
    """Runs a command that reads a graph."""
    with translating():
        keywords = graph._merged(keywords) if isinstance(graph, Graph) else keywords
        flags = Keywords(command, keywords)
        if command == "report" and keywords.get("output") is None:
            flags.java.set("output", "-")
        if isinstance(graph, Graph):
            loaded = graph._load(keywords)
        else:
            loaded = load(detach(graph, keywords, copy=False), keywords)
        flags.name_players(loaded.nodes)
        return _run(command, flags, loaded.name, loaded, keywords)


def on_file(command: str, path: str, keywords: Mapping[str, object]) -> Answer:
    """Runs a command that reads no graph. `path` is empty if it reads nothing."""
    with translating():
        return _run(command, Keywords(command, keywords), path, None, keywords)


def _run(command: str, flags: Keywords, operand: str, loaded: Loaded | None, keywords: Mapping[str, object]) -> Answer:
    nodes = loaded.nodes if loaded else None
    java = loaded.java if loaded else None
    task = embedded("Task").run(flags.java, operand, java, nodes is not None, _wording(command, keywords))
    notes = finish(task, quiet=bool(keywords.get("quiet")))
    warn_of(notes.warnings)
    tables: dict[str, dict[str, Array]] = {}
    for column in task.columns():
        kind = str(column.kind())
        values = objects(from_texts(column.values())) if kind == "texts" else from_numbers(column.values())
        if kind == "nodes" and nodes is not None:
            values = nodes.objects[values]
        tables.setdefault(str(column.table()), {})[str(column.name())] = values
    return Answer(tables, notes.lines, bytes(memoryview(task.page())))


def _wording(command: str, keywords: Mapping[str, object]) -> str:
    """The call, as a page shows it."""
    words = (
        f"{key}={'...' if isinstance(value, pd.DataFrame) else repr(value)}"
        for key, value in keywords.items()
        if key not in ("threads", "quiet", "output")
    )
    return f"clout.{command}({', '.join(['graph', *words])})"


def _index(values: Array, name: str) -> Any:
    """pandas must not make levels of tuples, nor floats of a mix of numbers. Plain integers get their fast index."""
    if values.dtype == object and all(type(value) is int and abs(value) < 2**63 for value in values):
        values = values.astype(np.int64)
    return pd.Index(values, dtype=values.dtype, name=name, tupleize_cols=False)
