"""NetworkX's and igraph's graphs."""
import dataclasses
import itertools
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from ._arrays import Array, objects, to_texts
from ._edges import Edges, cell_text, send_attributes, send_weights


@dataclasses.dataclass
class Network:
    format: str
    ends: Edges
    directed: bool
    edge_attributes: Mapping[str, Array]
    note: str | None = None
    keywords: tuple[str, ...] = ("weight_column",)

    def edges(self, held: Any, keywords: Mapping[str, object]) -> Edges:
        held.assembler().directed(self.directed)
        if self.note:
            held.assembler().report().note(self.note)
        columns = list(self.edge_attributes.values())
        examples = (next(filter(None, map(cell_text, column)), "") for column in columns)
        chosen = held.chooseAttribute(to_texts(self.edge_attributes), to_texts(examples))
        if chosen >= 0:
            send_weights(held, columns[chosen], nan_is_missing=False)
        send_attributes(held, self.edge_attributes)
        return self.ends


def from_networkx(graph: Any) -> Network:
    id_of = {node: place for place, node in enumerate(graph)}
    sources, targets, records = [], [], []
    for source, target, record in graph.edges(data=True):
        sources.append(id_of[source])
        targets.append(id_of[target])
        records.append(record)
    attributes = _columns([record for _, record in graph.nodes(data=True)])
    ends = Edges(np.array(sources, np.int32), np.array(targets, np.int32), objects(id_of), len(id_of), attributes)
    return Network("NetworkX graph", ends, graph.is_directed(), _columns(records))


def _columns(records: Collection[Mapping[object, object]]) -> dict[str, Array]:
    keys = dict.fromkeys(itertools.chain.from_iterable(records))
    return {str(key): objects([record.get(key) for record in records]) for key in keys}


def from_igraph(graph: Any) -> Network:
    """A vertex is known by its name where all have one of their own, else by its index."""
    attributes = {key: objects(graph.vs[key]) for key in graph.vs.attributes()}
    names, note = attributes.get("name"), None
    if names is not None and len(set(names) - {None}) < len(names):
        names, note = None, "nodes named by index, as names are missing or repeated"
    pairs = np.fromiter(itertools.chain.from_iterable(graph.get_edgelist()), np.int32, 2 * graph.ecount())
    ends = Edges(pairs[0::2], pairs[1::2], names, graph.vcount(), attributes)
    edge_attributes = {key: objects(graph.es[key]) for key in graph.es.attributes()}
    return Network("igraph graph", ends, graph.is_directed(), edge_attributes, note)
