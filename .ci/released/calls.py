"""Python calls of 0.2.0, as expressions. They run among the files of inputs/ and examples/, and see the names below."""
import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.sparse

import clout

g = nx.karate_club_graph()
roads = pd.DataFrame({"from": ["A", "B", "C", "B"], "to": ["B", "C", "D", "E"], "km": [5, 2, 4, 1.5]})
towns = pd.DataFrame({"people": [90, 10, 20, 30, 5]}, index=list("ABCDE"))
region = clout.Graph(roads, weights="length", weight_column="km", node_table=towns)
lattice = nx.grid_2d_graph(2, 3)
arcs = igraph.Graph.TupleList([("a", "b", 2.0), ("b", "c", 1.0), ("a", "c", 4.0)], directed=True, weights=True)
pairs = np.array([[0, 1], [1, 2], [2, 3], [1, 4]])
dense = nx.to_numpy_array(nx.path_graph(4))
sparse = scipy.sparse.csr_matrix(np.triu(dense))

# Each function, with no more than it needs. It must take every keyword of the release, and None as the default.
PLAIN = {
    "Graph": "g",
    "communities": "g",
    "compare": "g",
    "contain": "g, count=2",
    "explain": "g, node=0",
    "game": "'quotas.txt'",
    "games": "",
    "group": "g, nodes=[0, 33]",
    "info": "g",
    "pick": "g, count=2",
    "rank": "g",
    "report": "g",
    "seeds": "g, count=2",
}

# These must give the same values and kinds of warning. Notes may be reworded.
EXACT = [
    "clout.rank(g)",
    "clout.rank(graph=g, game='betweenness', value='banzhaf', weights='length', top=5, threads=1, quiet=True)",
    "clout.rank(g, game='betweenness', players='edges', given=(0, 1), top=5)",
    "clout.rank(g, value='owen', teams='club', by_team=True)",
    "clout.rank(g, given=[0, 33], value='beta:1,4')",
    "clout.rank('towns.csv', game='threshold', k_from='k', node_table='towns-nodes.csv', value='sizes:@sizes.txt')",
    "clout.rank(roads, source_column='to', target_column='from', directed=True, game='domination')",
    "clout.rank(arcs, directed=False)",
    "clout.rank(pairs, two_mode=True)",
    "clout.rank(dense, input_format='matrix')",
    "clout.rank(lattice, output='python.graphml'), clout.rank('python.graphml')",
    "clout.pick(region, game='farness', count=2, node_weight='people')",
    "clout.pick(g, count=1, given=[0], candidates=[1, 33], effort=2)",
    "clout.pick(nx.barbell_graph(3, 0), count=1, game='disruption', players='edges')",
    "clout.group(lattice, nodes=[(0, 0), (1, 2)])",
    "float(clout.group(g, game='disruption', players='edges', edges=[(0, 11)]))",
    "clout.info(g)",
    "clout.communities('florentine.csv')",
    "clout.contain('florentine.csv', count=2)",
    "clout.contain(g, count=2, method=['degree', 'betweenness'])",
    "clout.compare(g, game=['fringe', 'closeness'], value=['shapley', 'solo'], top=5)",
    "clout.explain(g, node=33, parts=3)",
    "clout.explain(g, game='betweenness', players='edges', edge=(0, 31))",
    "clout.game(path='quotas.txt', value='banzhaf')",
    "clout.game('majority.txt', core=True)",
    "clout.game('majority.txt', in_core=[0.5, 0.4, 0.1])",
    "clout.game('majority.txt', least_core=True)",
    "clout.games().loc[['fringe', 'outbreak']].index.tolist()",
    "clout.report(g).save(path='saved.html'), open('saved.html').read().rstrip()[-7:]",
    "clout.report(g)._repr_html_()[:7]",
    "clout.rank(pd.DataFrame({'source': ['a', 'b'], 'target': ['b', None]}))",
    # A graph for each kind of data, since each is pickled in its own way.
    "region",
    "clout.Graph(g, weights='length')",
    "clout.Graph(lattice)",
    "clout.Graph(arcs, weights='length')",
    "clout.Graph(pairs)",
    "clout.Graph(dense)",
    "clout.Graph(sparse, weights='length')",
    "clout.Graph('grid.graphml', weights='length', weight_column='km')",
]

# These are sampled, open to ties or made of prose, so only their types, fields and columns must stay.
SHAPED = [
    "clout.rank(g, game='influence', samples=2000, seed=1)",
    "clout.rank(g, game='gatekeeper', value='owen', teams='club', by_team=True, samples=200)",
    "clout.pick(g, count=3)",
    "clout.pick(g, count=2, game='influence', samples=2000)",
    "clout.pick(g, count=2, game='outbreak', probability=0.2, samples=200)",
    "clout.group(g, nodes=[0], game='influence', samples=2000)",
    "clout.seeds(g, count=2)",
    "clout.compare(g, game=['influence', 'fringe'], samples=2000)",
    "clout.explain(g, node=0, game='influence', samples=2000)",
    "clout.report(g, game=['fringe', 'closeness'])",
    "clout.games()",
]

# These must raise the same kind of error.
REFUSED = [
    "clout.rank(g, gmae='fringe')",
    "clout.rank(g, game='threshold')",
    "clout.rank('missing.gml')",
    "clout.group(g, nodes=['nobody'])",
]
