"""Every kind of data is read as its file would be, and its nodes come back as they were."""
import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import clout

MESSY = [(3, 1, 2.0), (1, 3, 2.0), (1, 2, 1.0), (1, 2, 4.0), (2, 2, 1.0), (2, 7, None)]


def scores(graph, **keywords):
    return clout.rank(graph, game="closeness", **keywords)["score"].to_dict()


def table(rows, columns=("source", "target", "weight")):
    return pd.DataFrame(rows, columns=list(columns)[:len(rows[0])])


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("convert", [
    nx.MultiDiGraph,
    igraph.Graph.from_networkx,
    nx.to_pandas_edgelist,
    nx.to_pandas_adjacency,
    nx.to_numpy_array,
    nx.to_scipy_sparse_array,
    lambda graph: scipy.sparse.coo_matrix(nx.to_numpy_array(graph)),
    lambda graph: np.array(list(graph.edges(data="weight")), dtype=float),
    lambda graph: nx.to_pandas_edgelist(graph).astype({"source": "category", "target": "Int64", "weight": "Float64"}),
])
def test_all_kinds_agree(convert, directed):
    graph = nx.karate_club_graph()
    if directed:
        graph = nx.DiGraph(nx.subgraph_view(graph.to_directed(), filter_edge=lambda a, b: a < b))
    found = scores(convert(graph), weights="length", directed=directed)
    assert found == pytest.approx(scores(graph, weights="length"))
    assert {type(node) for node in found} == {int}


@pytest.mark.parametrize("kind, edges", [(nx.Graph, 1), (nx.MultiGraph, 1), (nx.DiGraph, 2), (nx.MultiDiGraph, 2)])
def test_networkx_classes(kind, edges):
    graph = kind([(1, 2), (2, 1), (1, 2), (2, 2)])
    graph.add_node(5)
    facts = clout.info(graph)
    assert (facts["nodes"], facts["edges"], facts["directed"]) == (3, edges, graph.is_directed())
    assert (facts["loops_dropped"], facts["repeats_merged"]) == (1, graph.number_of_edges() - 1 - edges)


@pytest.mark.parametrize("frame", [
    table(MESSY),
    table(MESSY).astype({"weight": str}).replace("nan", "NA"),
    table([(-a, b * 2**40, weight) for a, b, weight in MESSY]),
    table([("a", "b", 1, "Directed"), ("b", "c", 2, "Undirected")], ["Source", "Target", "Weight", "Type"]),
    table([(5, "x", "y"), (6, "y", "z")], ["weight", "to", "from"]),
])
def test_a_table_reads_as_its_file(frame, tmp_path):
    frame.to_csv(tmp_path / "edges.csv", index=False)
    held, read = (clout.rank(data, game="closeness", weights="strength") for data in (frame, tmp_path / "edges.csv"))
    assert held.rename(index=str).equals(read)
    assert [note.replace("pandas table", "CSV") for note in held.attrs["notes"]] == read.attrs["notes"]


def test_many_batches_keep_the_order_of_the_file(tmp_path):
    edges = np.random.default_rng(0).integers(0, 3000, size=(5000, 2))
    np.savetxt(tmp_path / "edges.txt", edges, fmt="%d")
    assert clout.rank(edges).rename(index=str).equals(clout.rank(tmp_path / "edges.txt"))


ODD_NODES = [1, "1", "1 (int)", (0, 1), "(0, 1)", "a,b", '"', " x", "@file", 2.5, frozenset([3]), "é\0😀", object()]


def test_nodes_are_the_users_own():
    graph = nx.path_graph(ODD_NODES)
    assert {id(node) for node in clout.rank(graph).index} == set(map(id, ODD_NODES))
    assert set(clout.rank(nx.to_pandas_edgelist(graph)).index) == set(ODD_NODES)
    for node in ODD_NODES:
        assert clout.pick(graph, count=1, candidates=[node]).members == [node]
        assert set(clout.rank(graph, given=node).index) == set(ODD_NODES) - {node}
        assert clout.explain(graph, node=node, value="solo").score == graph.degree[node] + 1
    for edge in graph.edges:
        assert clout.pick(graph, count=1, game="stress", players="edges", candidates=[edge]).members == [edge]
    edge = ((0, 1), "(0, 1)")
    assert clout.group(graph, game="disruption", players="edges", edges=edge).worth == 4 * 9
    assert clout.explain(graph, game="betweenness", players="edges", edge=edge, value="solo").score == 4 * 9


def test_the_largest_component_keeps_its_nodes():
    graph = nx.Graph([("x", "y"), ((1,), (2,)), ((2,), (3,))])
    assert clout.rank(graph, largest_component=True).index.tolist() == [(2,), (1,), (3,)]


def test_attributes_are_kept_and_rename_nothing():
    graph = nx.Graph([(0, 1)])
    graph.add_nodes_from([(0, dict(people=2, label="a")), (1, dict(people=3.5, label="b"))])
    graph.add_node(2, people=np.int64(7), label="c", position=np.zeros(2))
    for data in (graph, igraph.Graph.from_networkx(graph)):
        found = clout.rank(data, value="solo", node_weight="people")["score"].to_dict()
        assert found == pytest.approx({0: 5.5, 1: 5.5, 2: 7})


def test_igraph_names():
    graph = igraph.Graph.Star(3)
    graph.vs["name"] = ["hub", "a", "b"]
    assert clout.rank(graph).index[0] == "hub"
    graph.vs["name"] = ["hub", "a", "a"]
    assert clout.rank(graph).index[0] == 0
    assert "named by index" in clout.info(graph).notes[0]


def test_node_tables(tmp_path):
    (tmp_path / "nodes.csv").write_text("id,label,people\n6,b,2\n5,a,1\n9,c,4\n")
    frame = pd.DataFrame({"people": [2, 1, 4]}, index=[6, 5, 9])
    for nodes, extra in ((frame, 9), (tmp_path / "nodes.csv", "9")):
        with pytest.warns(clout.CloutWarning, match="without edges"):
            found = clout.rank(table([(5, 6)]), value="solo", node_table=nodes, node_weight="people")
        assert found["score"].to_dict() == pytest.approx({5: 3, 6: 3, extra: 4})
    with pytest.raises(clout.InputError, match="set_index"):
        clout.rank(table([(5, 6)]), node_table=frame.reset_index())


@pytest.mark.parametrize("empty", [None, np.nan, ""])
def test_an_empty_end_leaves_a_node(empty):
    with pytest.warns(clout.CloutWarning, match="1 row with one name .* '3' in row 2"):
        assert clout.rank(table([(1, 2), (3, empty)])).index.tolist() == [1, 2, 3]


@pytest.mark.parametrize("convert", [np.array, pd.DataFrame])
def test_numbered_columns_are_named_by_their_labels(convert):
    found = scores(convert([[4, 10, 11], [2, 11, 12]]), source_column=1, target_column=2, weight_column=0,
                   weights="length")
    assert found == scores(table([(10, 11, 4), (11, 12, 2)]), weights="length")


def test_a_row_without_ends_is_skipped():
    with pytest.warns(clout.CloutWarning, match="1 row with neither"):
        assert clout.info(table([(1, 2), (None, None)]))["nodes"] == 2


def test_two_modes():
    assert set(clout.rank(table([(1, 1), (1, 2)]), two_mode=True).index) == {("L", 1), ("R", 1), ("R", 2)}
    assert clout.info(scipy.sparse.csr_matrix(np.ones((2, 3))))["edges"] == 6


def test_matrices_say_their_direction():
    assert clout.info(scipy.sparse.csr_matrix([[0, 1], [2, 0]]))["directed"]
    assert not clout.info(scipy.sparse.csr_matrix([[0, 2], [2, 0]]))["directed"]
    assert clout.info(scipy.sparse.csr_matrix([[0, 2], [2, 0]]), directed=True)["edges"] == 2
    stored_zero = scipy.sparse.csr_matrix(([0], ([0], [1])), shape=(2, 2))
    assert clout.info(stored_zero)["edges"] == 0 and stored_zero.nnz == 1


def test_small_squares():
    assert clout.info(np.array([[0, 1], [1, 2]]))["nodes"] == 3
    assert clout.info(np.array([[0, 1], [1, 2]]), input_format="matrix")["nodes"] == 2
    assert clout.info(np.array([["a", "b"], ["b", "c"]]))["nodes"] == 3


def test_an_arrays_ends_are_its_first_columns():
    edges = np.array([[node, node + 100, node + 1] for node in range(20)])
    assert set(clout.rank(edges).index) == set(edges[:, :2].flat)


@pytest.mark.parametrize("data, message", [
    (table([("a", "b", -1)]), "edge from 'a' to 'b': the weight -1.0 is negative"),
    (table([("a", "b", 0)]), "a length must be more than 0"),
    (table([("a", "b", "far")]), "'far' is not a finite number"),
    (table([("a", "b", np.inf)]), "not a finite number"),
    (table([("a", "b", 1), ("a", None, 1)]), "row 2: this row lacks a source or a target"),
    (table([(["a"], "b", 1)]), "cannot hold nodes"),
    (nx.Graph([(1, 2, dict(weight=np.nan))]), "'nan' is not a finite number"),
    (nx.Graph([(1, 2, dict(km=3))]), "name one of 'km'"),
    (np.array([[1, 2, np.nan]]), "not a finite number"),
    (scipy.sparse.csr_matrix([[0, np.nan], [1, 0]]), r"cell \[0, 1\]: NaN"),
    (np.zeros((2, 9)), "transpose"),
    (np.zeros(4), "shape"),
    (nx.Graph(), "empty"),
    (pd.DataFrame(), "no edges"),
    ([(1, 2)], "cannot read a list"),
    ("absent.csv", "no such file"),
])
def test_bad_data(data, message):
    with pytest.raises(clout.InputError, match=message):
        clout.rank(data, game="closeness", weights="length")


def test_a_graph_is_a_snapshot_that_takes_further_keywords():
    frame = table(MESSY)
    plain, weighted = scores(frame), scores(frame, weights="length")
    graph = clout.Graph(frame, directed=True)
    frame.loc[0, "source"] = 99
    assert clout.info(graph)["directed"] and "4 nodes" in repr(graph)
    assert scores(graph, undirected=True) == plain != weighted
    assert scores(pickle.loads(pickle.dumps(graph)), directed=False, weights="length") == weighted


def test_a_graph_reads_its_file_once(tmp_path):
    (tmp_path / "edges.txt").write_text("a b\nb c\n")
    graph = clout.Graph(tmp_path / "edges.txt")
    (tmp_path / "edges.txt").unlink()
    assert clout.rank(graph, game="betweenness").index[0] == "b"


@pytest.mark.parametrize("shared", [True, False])
def test_a_long_table_of_objects_is_read_like_its_file(shared, tmp_path):
    ends = np.random.default_rng(1).integers(0, 5000, size=(2, 120_000))
    names = np.array([f"n{node % 4000}" for node in range(5000)], dtype=object)
    sources, targets = names[ends] if shared else ([f"n{node % 4000}" for node in side] for side in ends)
    table = pd.DataFrame({"source": sources, "target": targets})
    table.to_csv(tmp_path / "edges.csv", index=False)
    pd.testing.assert_frame_equal(clout.rank(table), clout.rank(tmp_path / "edges.csv"))
