"""Prints the seconds that igraph or graph-tool takes for a classic centrality, without its start and its loading.

Arguments: the library, closeness or betweenness, the number of nodes, whether the graph is directed, and a file of
lines "tail head [length]".
"""
import sys
import timeit
import warnings
from collections.abc import Callable


def with_igraph(
    measure: str, nodes: int, directed: bool, edges: list[tuple[int, int]], lengths: list[float] | None
) -> Callable[[], object]:
    import igraph

    graph = igraph.Graph(n=nodes, edges=edges, directed=directed)
    if measure == "closeness":
        return lambda: graph.harmonic_centrality(mode="out", weights=lengths)
    return lambda: graph.betweenness(weights=lengths)


def with_graph_tool(
    measure: str, nodes: int, directed: bool, edges: list[tuple[int, int]], lengths: list[float] | None
) -> Callable[[], object]:
    import graph_tool
    from graph_tool.centrality import betweenness, closeness

    graph = graph_tool.Graph(directed=directed)
    graph.add_vertex(nodes)
    graph.add_edge_list(edges)
    weights = lengths and graph.new_edge_property("double", vals=lengths)
    if measure == "closeness":
        return lambda: closeness(graph, weight=weights, harmonic=True)
    return lambda: betweenness(graph, weight=weights)


def main(library: str, measure: str, nodes: str, directed: str, path: str) -> None:
    warnings.simplefilter("ignore")
    with open(path) as file:
        lines = [line.split() for line in file]
    edges = [(int(line[0]), int(line[1])) for line in lines]
    lengths = [float(line[2]) for line in lines if len(line) > 2] or None
    prepare = {"igraph": with_igraph, "graph-tool": with_graph_tool}[library]
    print(timeit.timeit(prepare(measure, int(nodes), directed == "true", edges, lengths), number=1))


if __name__ == "__main__":
    main(*sys.argv[1:])
