"""Times Clout from Python: a warm call, a large table's crossing, and a real network beside NetworkX and igraph.

Run it with a Python that has clout-centrality, NetworkX and igraph.
"""
import argparse
import functools
import statistics
import tempfile
import timeit
from collections.abc import Callable
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd

import clout


def show(what: str, call: Callable[[], object], repeats: int) -> None:
    seconds = statistics.median(timeit.repeat(call, number=1, repeat=repeats))
    print(f"{what:<58}{1000 * seconds:12.1f} ms", flush=True)


def warm_call(repeats: int) -> None:
    karate = nx.karate_club_graph()
    show("karate club, first call, which starts Java", lambda: clout.rank(karate), 1)
    for name, graph in (("NetworkX graph", karate), ("clout.Graph", clout.Graph(karate))):
        call = functools.partial(clout.rank, graph, game="betweenness")
        timeit.timeit(call, number=50 * repeats)
        show(f"karate club, warm betweenness, {name}", call, 50 * repeats)


def crossing(edges: int, repeats: int) -> None:
    ends = np.random.default_rng(0).integers(0, edges // 10, size=(2, edges))
    names = np.array([f"n{node}" for node in range(edges // 10)], dtype=object)
    for kind, (sources, targets) in (("numbers", ends), ("names", names[ends])):
        table = pd.DataFrame({"source": sources, "target": targets})
        with tempfile.TemporaryDirectory() as folder:
            file, csv = Path(folder, "edges.txt"), Path(folder, "edges.csv")
            table.to_csv(csv, index=False)
            table.to_csv(file, sep=" ", header=False, index=False)
            held, read = clout.info(table), clout.info(file)
            if (held["nodes"], held["edges"]) != (read["nodes"], read["edges"]):
                raise SystemExit(f"The table gave {held}, but its file gave {read}.")
            show(f"{edges:,} edges between {kind}, from a pandas table", functools.partial(clout.Graph, table), repeats)
            show(f"{edges:,} edges between {kind}, from an edge list", functools.partial(clout.Graph, file), repeats)
            show(f"{edges:,} edges between {kind}, from CSV", functools.partial(clout.Graph, csv), repeats)


def beside_peers(network: Path, repeats: int) -> None:
    """All three get the graph as Clout reads it. Clout's time includes converting NetworkX's graph."""
    edges = clout.rank(network, undirected=True, game="disruption", players="edges", value="solo").index
    graph = nx.Graph(edges.tolist())
    peer = igraph.Graph.from_networkx(graph)
    print(f"{network.name}: {graph.number_of_nodes():,} nodes and {graph.number_of_edges():,} edges, undirected")
    for game, of_igraph, of_networkx in (
        ("closeness", peer.harmonic_centrality, nx.harmonic_centrality),
        ("betweenness", peer.betweenness, nx.betweenness_centrality),
    ):
        show(f"{game}, Shapley value, clout.rank", functools.partial(clout.rank, graph, game=game, quiet=True), repeats)
        show(f"{game}, classic, igraph", of_igraph, repeats)
        show(f"{game}, classic, NetworkX (one run)", functools.partial(of_networkx, graph), 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", type=Path, help="a real network, in any format that Clout reads")
    parser.add_argument("--edges", type=int, default=10_000_000, help="the rows of the table that crosses")
    parser.add_argument("--repeats", type=int, default=5, help="each time is the median of so many")
    arguments = parser.parse_args()
    warm_call(arguments.repeats)
    crossing(arguments.edges, arguments.repeats)
    beside_peers(arguments.network, arguments.repeats)


if __name__ == "__main__":
    main()
