"""Budgets, targets, teams and ranges in pick."""
import math
import pickle

import igraph
import networkx as nx
import pandas as pd
import pytest
import scipy.sparse

import clout

CUT = dict(game="disruption", players="edges")
LINES = pd.DataFrame({"from": [0, 1, 2, 2], "to": [1, 2, 3, 3], "fee": [2, 9, 1, 2.5], "owner": list("nnss")})


@pytest.fixture
def towns():
    graph = nx.path_graph(6)
    nx.set_node_attributes(graph, dict(enumerate([1, 5, 1, 1, 2, 1])), "rent")
    nx.set_node_attributes(graph, dict(enumerate("wwweee")), "side")
    return graph


def test_a_budget_and_a_target(towns):
    bought = clout.pick(towns, cost="rent", budget=3, exclude=[3, 5])
    assert (bought.worth, bought.bound, bought.cost, bought.least_cost) == (5, 5, 3, None)
    for target in 6, "100%":
        cheapest = clout.pick(towns, cost="rent", target=target)
        assert (cheapest.worth, cheapest.bound, cheapest.cost, cheapest.least_cost) == (6, None, 3, 3)
    assert sorted(clout.pick(towns, teams="side", per_team=1).members) == [1, 4]


@pytest.mark.parametrize("as_file", [False, True])
def test_given_nodes_may_meet_the_target(towns, as_file, tmp_path):
    nx.write_gml(towns, tmp_path / "towns.gml")
    choice = clout.pick(tmp_path / "towns.gml" if as_file else towns, target=3, given=[1])
    assert (choice.members, choice.worth, choice.cost, len(choice.table)) == ([], 3, 0, 0)


@pytest.mark.parametrize("count", [range(1, 4), "1..3"])
def test_a_range_gives_a_choice_for_each_size(towns, count, tmp_path):
    choices = clout.pick(towns, count=count, output=tmp_path / "sizes.csv")
    assert [(one.count, len(one.members), one.worth, one.bound) for one in choices] == [
        (1, 1, 3, 3), (2, 2, 6, 6), (3, 3, 6, 6)
    ]
    assert choices[1].table.equals(clout.pick(towns, count=2).table)
    assert pd.read_csv(tmp_path / "sizes.csv")["count"].tolist() == [1, 2, 2, 3, 3, 3]


def test_a_range_of_edges_and_one_that_starts_too_small():
    assert clout.pick(LINES, count=range(1, 2), **CUT)[0].members == [(1, 2)]
    islands = nx.Graph([(0, 1), (2, 3)])
    assert [one.worth for one in clout.pick(islands, game="farness", count="1..2")] == [math.inf, 2]


@pytest.mark.parametrize("count", [range(1, 6, 2), range(3, 3), range(4)])
def test_a_range_rises_by_one_from_one_or_more(towns, count):
    with pytest.raises(clout.UsageError, match="count"):
        clout.pick(towns, count=count)


def as_networkx(folder):
    return nx.from_pandas_edgelist(LINES, "from", "to", True, nx.MultiGraph)


def as_igraph(folder):
    return igraph.Graph.DataFrame(LINES, directed=False)


def as_path(folder):
    LINES.to_csv(folder / "lines.csv", index=False)
    return folder / "lines.csv"


@pytest.mark.parametrize("make", [lambda folder: LINES, as_networkx, as_igraph, as_path])
@pytest.mark.parametrize("hold", [lambda data: data, lambda data: pickle.loads(pickle.dumps(clout.Graph(data)))])
def test_edges_have_costs_and_teams(make, hold, tmp_path):
    graph = hold(make(tmp_path))
    choice = clout.pick(graph, cost="fee", budget=8, **CUT)
    assert sorted((int(u), int(v)) for u, v in choice.members) == [(0, 1), (2, 3)]
    assert choice.cost == 5.5
    assert "costs summed over the repeats of 1 edge" in choice.notes[0]
    assert len(clout.pick(graph, teams="owner", per_team=1, **CUT).members) == 2
    with pytest.raises(clout.InputError, match="no attribute 'toll'; they have .*'fee'"):
        clout.pick(graph, cost="toll", budget=8, **CUT)


def test_the_cells_of_a_matrix_may_be_costs():
    matrix = scipy.sparse.csr_matrix([[0, 2, 0], [2, 0, 5], [0, 5, 0]])
    assert clout.pick(matrix, cost="weight", target="100%", **CUT).cost == 7


def test_an_edge_without_a_cost_is_named():
    with pytest.raises(clout.InputError, match="edge '1,2' has no cost"):
        clout.pick(LINES.assign(fee=[2, None, 1, 1]), cost="fee", budget=8, **CUT)


def test_a_choice_that_was_pickled_without_costs_opens(towns):
    choice = clout.pick(towns, count=1)
    for name in "cost", "least_cost", "count":
        del choice.__dict__[name]
    assert repr(pickle.loads(pickle.dumps(choice))).endswith("cost=None, least_cost=None, count=None)")
