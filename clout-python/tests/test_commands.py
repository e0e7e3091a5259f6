"""Each function gives what its command prints."""
import html
import io
import json
import re
import warnings
from importlib import metadata

import networkx as nx
import pandas as pd
import pytest

import clout


@pytest.fixture
def lesmis(root):
    return root / "examples" / "lesmis.csv"


def in_plain_words(note):
    """Spells `--node-weight people` and `node_weight="people"` alike."""
    note = re.sub(r"--([a-z-]+)", lambda flag: flag[1].replace("-", "_"), note)
    return re.sub(r'(?<=[a-z])=(?:"([^"]*)")?', lambda value: " " + (value[1] or ""), note.replace("=True", ""))


def flags(keywords):
    for key, value in keywords.items():
        yield "--" + key.replace("_", "-")
        if value is not True:
            yield ",".join(value) if isinstance(value, list) else value


def test_every_command_has_a_function(cli):
    commands = set(re.findall(r"(?m)^  ([a-z][\w-]*)  ", cli("--help").stdout)) - {"help", "completion"}
    assert commands == {name for name in clout.__all__ if name.islower()}


def test_the_version_is_the_jars(cli):
    assert cli("--version").stdout.split() == ["clout", metadata.version("clout-centrality")]


@pytest.mark.filterwarnings("ignore::clout.CloutWarning")
@pytest.mark.parametrize("command, keywords, part", [
    ("rank", dict(game="betweenness", weights="strength", given=["Valjean", "Myriel"]), None),
    ("rank", dict(game="closeness", samples=20, seed=7, top=5, value="beta:1,4"), None),
    ("rank", dict(game="stress", players="edges"), None),
    ("rank", dict(game="myerson", worth="edge-weight", weights="strength"), None),
    ("pick", dict(count=2, game="closeness", candidates=["Javert", "Marius", "Myriel"], effort=0.5), "table"),
    ("seeds", dict(count=2, samples=1000), None),
    ("communities", dict(refine=True, samples=20), None),
    ("contain", dict(count=2, method=["degree", "greedy-eigenvalue"]), None),
    ("compare", dict(game=["fringe", "closeness"]), "nodes"),
])
def test_tables(cli, lesmis, command, keywords, part):
    printed = cli(command, lesmis, "--format", "csv", *flags(keywords))
    expected = pd.read_csv(io.StringIO(printed.stdout), float_precision="round_trip")
    for graph in (lesmis, pd.read_csv(lesmis)):
        result = getattr(clout, command)(graph, **keywords)
        frame = getattr(result, part) if part else result
        found = frame.reset_index()
        pd.testing.assert_frame_equal(found, expected, check_like=True, check_dtype=False, check_exact=True)
        notes = [note.replace("pandas table", "CSV") for note in frame.attrs["notes"]]
        notes, lines = list(map(in_plain_words, notes)), map(in_plain_words, printed.stderr.splitlines())
    assert notes == [line for line in lines if " against " not in line or line in notes]


def test_teams():
    star = nx.star_graph(3)
    nx.set_node_attributes(star, {1: "007", 2: "007", 3: 7}, "party")
    keywords = dict(game="domination", value="owen", teams="party")
    assert clout.rank(star, **keywords).score.to_dict() == {0: 3, 3: 0.5, 1: 0.25, 2: 0.25}
    totals = clout.rank(star, by_team=True, **keywords)
    assert totals.score.to_dict() == {"0 (no team)": 3, "007": 0.5, "7": 0.5}
    assert totals.members.tolist() == [1, 2, 1]


def test_communities_serve_as_teams():
    families = nx.florentine_families_graph()
    found = clout.communities(families)
    totals = clout.rank(families, value="owen", teams="community", node_table=found, by_team=True)
    assert totals.members.to_dict() == found.community.astype(str).value_counts().to_dict()
    assert totals.score.sum() == pytest.approx(len(families))


def test_quotas(root):
    assert clout.game(root / "examples" / "security-council.txt").score["China"] == pytest.approx(421 / 2145)


def test_objects(cli, lesmis):
    def printed(command, *words):
        return json.loads(cli(command, lesmis, "--format", "json", *words).stdout)

    assert clout.info(lesmis) == printed("info")
    choice, expected = clout.pick(lesmis, count=3), printed("pick", "--count", 3)
    assert (choice.worth, choice.bound, choice.stderr) == (expected["worth"], expected["bound"], None)
    explanation, expected = clout.explain(lesmis, node="Valjean"), printed("explain", "--node", "Valjean")
    assert explanation.score == expected["score"][0]["score"]
    assert explanation.parts.to_dict("records") == expected["parts"]
    assert explanation.sizes.reset_index().to_dict("records") == expected["sizes"]
    assert clout.games().reset_index().to_dict("records") == json.loads(cli("games", "--format", "json").stdout)


def test_a_sampled_pick_has_an_error_and_may_have_no_bound():
    choice = clout.pick(nx.karate_club_graph(), count=2, game="outbreak", probability=0.2, samples=100)
    assert choice.bound is None and choice.stderr > 0


def test_rule_games(tmp_path):
    rules = tmp_path / "gloves.txt"
    rules.write_text("players left a b\nleft & (a | b) -> 6\n")
    assert clout.game(rules)["score"].to_dict() == pytest.approx({"left": 4, "a": 1, "b": 1})
    assert clout.game(rules, core=True)["core_empty"] is False
    assert clout.game(rules, in_core=[6, 0, 0])["in_core"] is True


def test_a_report_shows_and_saves(tmp_path):
    page = clout.report(nx.florentine_families_graph(), game="fringe")
    assert "Medici" in page.html and "clout.report(graph, game=" in page.html
    assert html.unescape(re.fullmatch(r'<iframe .* srcdoc="([^"]*)"></iframe>', page._repr_html_())[1]) == page.html
    page.save(tmp_path / "saved.html")
    written = clout.report(nx.florentine_families_graph(), game="fringe", output=tmp_path / "written.html")
    assert (tmp_path / "saved.html").read_bytes().decode() == page.html == written.html


def test_files_are_found_from_pythons_working_folder(tmp_path, monkeypatch):
    clout.games()
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sizes.txt").write_text("1\n")
    scores = clout.rank(nx.star_graph(3), value="sizes:@sizes.txt", output="scored.graphml")
    assert nx.read_graphml("scored.graphml").nodes["0"]["score"] == scores.loc[0, "score"] == 4
    assert clout.pick("scored.graphml", count=1, candidates=[0, 1], output="pick.csv").members == ["0"]
    assert pd.read_csv("pick.csv")["node"].tolist() == [0]
    assert len(clout.seeds("scored.graphml", count=1, output="seeds.html")) == 1
    assert (tmp_path / "seeds.html").read_text().rstrip().endswith("</html>")


@pytest.mark.parametrize("keywords, error, message", [
    (dict(game="betweeness"), clout.UsageError, "betweenness"),
    (dict(node_wieght="x"), clout.UsageError, "Did you mean node_weight"),
    (dict(count=None), clout.UsageError, "rank has no keyword 'count'"),
    (dict(top=0), clout.UsageError, "^top needs"),
    (dict(directed="no"), clout.UsageError, "True or False"),
    (dict(directed=True, undirected=True), clout.UsageError, "directed=True and undirected=True"),
    (dict(delimiter=";"), clout.UsageError, "delimiter does not apply to this NetworkX graph"),
    (dict(format="csv"), clout.UsageError, "needs output"),
    (dict(weight_column="weight"), clout.UsageError, 'needs weights="length", "strength" or'),
    (dict(node_weight={0: 1}), clout.UsageError, "name a node attribute"),
    (dict(weights="length", weight_column="km"), clout.InputError, "no edge has the attribute 'km'"),
    (dict(given=[99]), clout.InputError, "no node is named '99'"),
    (dict(given=["1"]), clout.InputError, "no node is '1'; did you mean 1"),
    (dict(game="stress", players="edges", given=[0, 1]), clout.UsageError, "pair of nodes"),
    (dict(game="stress", players="edges", given=[(0, 9)]), clout.InputError, "no edge from '0' to '9'"),
])
def test_errors(keywords, error, message):
    with pytest.raises(error, match=message) as caught:
        clout.rank(nx.karate_club_graph(), **keywords)
    assert isinstance(caught.value, ValueError)


def test_a_warning_points_at_the_call_and_stays_in_the_notes():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        scores = clout.rank(nx.path_graph(3), game="closeness", weights="length", quiet=True)
    assert [(warning.category, warning.filename) for warning in caught] == [(clout.CloutWarning, __file__)]
    assert "no edge has a weight" in str(caught[0].message)
    assert f"Warning: {caught[0].message}" in scores.attrs["notes"]
