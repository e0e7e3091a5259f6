"""Under the value solo, the games are NetworkX's classic measures."""
import networkx as nx
import pytest

import clout

GRAPHS = [nx.karate_club_graph(), nx.les_miserables_graph(), nx.gnp_random_graph(30, 0.1, seed=1, directed=True)]


def solo(graph, game, **keywords):
    return clout.rank(graph, game=game, value="solo", **keywords)["score"].to_dict()


@pytest.mark.parametrize("graph", GRAPHS)
def test_nodes(graph):
    assert solo(graph, "betweenness") == pytest.approx(nx.betweenness_centrality(graph, normalized=False))
    assert solo(graph, "harmonic") == pytest.approx(nx.harmonic_centrality(graph.to_directed().reverse()))
    assert solo(graph, "degree") == pytest.approx(dict(graph.to_directed().out_degree))


@pytest.mark.parametrize("graph", GRAPHS)
def test_edges(graph):
    expected = nx.edge_betweenness_centrality(graph, normalized=False)
    assert solo(graph, "betweenness", players="edges") == pytest.approx(expected)


def test_lengths():
    graph = nx.les_miserables_graph()
    expected = nx.betweenness_centrality(graph, normalized=False, weight="weight")
    assert solo(graph, "betweenness", weights="length") == pytest.approx(expected)


def test_group():
    graph = nx.karate_club_graph()
    expected = nx.group_degree_centrality(graph, [0, 33])
    assert float(clout.group(graph, nodes=[0, 33], game="normalized-degree")) == pytest.approx(expected)
