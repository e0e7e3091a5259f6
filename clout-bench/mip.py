"""Times one `clout pick` beside SciPy's HiGHS on the same problem as a mixed-integer program.

Arguments: those of `clout pick`, for fringe, domination, reach or farness. Clout's time is that of the whole command.
HiGHS's leaves out reading and building the program, and ends after 20 seconds, or --time-limit=S.
"""
import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from scipy import optimize, sparse

CLOUT = str(Path(__file__).resolve().parent.parent / "clout")
READING = ("node_table", "weights")


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--game", default="fringe", choices=["fringe", "domination", "reach", "farness"])
    parser.add_argument("--directed", action="store_true")
    for name in "node-table", "weights", "node-weight", "cost", "target", "teams":
        parser.add_argument(f"--{name}")
    for name in "cutoff", "budget", "count", "per-team":
        parser.add_argument(f"--{name}", type=float)
    parser.add_argument("--time-limit", type=float, default=20)
    return parser.parse_args()


def read(args: argparse.Namespace) -> Any:
    """The graph as Clout reads it, by way of a scored GraphML file."""
    flags = [f"--{name.replace('_', '-')}={getattr(args, name)}" for name in READING if getattr(args, name)]
    with tempfile.TemporaryDirectory() as folder:
        scored = f"{folder}/graph.graphml"
        directed = ["--directed"] if args.directed else []
        subprocess.run([CLOUT, "rank", args.file, *flags, *directed, "-q", "-o", scored], check=True)
        return nx.convert_node_labels_to_integers(nx.read_graphml(scored))


def column(graph: Any, name: str | None) -> Any:
    return np.array([float(graph.nodes[v].get(name, 0)) if name else 1.0 for v in graph])


def program(graph: Any, args: argparse.Namespace) -> tuple[Any, list[Any]]:
    """Each variable's worth, and the constraints that tie them to the first n, which say who is chosen."""
    n, people = len(graph), column(graph, args.node_weight)
    arcs = nx.to_scipy_sparse_array(graph, weight="weight" if args.weights else None, format="csr")
    if args.game == "farness":
        distances = sparse.csgraph.dijkstra(sparse.csr_matrix(arcs))
        same, ones = sparse.eye(n), np.ones((n, 1))
        only_members_serve = sparse.hstack([-sparse.kron(same, ones), sparse.eye(n * n)])
        each_is_served = sparse.hstack([sparse.csr_matrix((n, n)), sparse.kron(ones.T, same)])
        ties = [optimize.LinearConstraint(only_members_serve, ub=0), optimize.LinearConstraint(each_is_served, 1, 1)]
        return np.concatenate([np.zeros(n), -(distances * people).ravel()]), ties
    if args.game == "reach":
        covers = sparse.csr_matrix(sparse.csgraph.dijkstra(sparse.csr_matrix(arcs), limit=args.cutoff) <= args.cutoff)
    else:
        covers = sparse.csr_matrix(arcs != 0) + (args.game == "fringe") * sparse.eye(n)
    coverable = np.asarray(covers.sum(axis=0)).ravel() > 0
    only_members_cover = optimize.LinearConstraint(sparse.hstack([-covers.T.astype(float), sparse.eye(n)]), ub=0)
    return np.concatenate([np.zeros(n), people * coverable]), [only_members_cover]


def solve(graph: Any, args: argparse.Namespace) -> tuple[float, float, float]:
    """The best figure that HiGHS finds, its bound, and its seconds."""
    worths, constraints = program(graph, args)
    chosen = np.arange(len(worths)) < len(graph)

    def of_chosen(numbers: Any) -> Any:
        return np.pad(np.asarray(numbers, float), (0, len(worths) - len(graph)))

    costs = of_chosen(column(graph, args.cost))
    for numbers, most in (costs, args.budget), (chosen, args.count):
        constraints += [optimize.LinearConstraint(numbers, ub=most)] if most else []
    teams = [graph.nodes[v].get(args.teams) for v in graph]
    for team in set(teams) - {None}:
        constraints.append(optimize.LinearConstraint(of_chosen([own == team for own in teams]), ub=args.per_team))
    least = np.zeros(len(worths))
    if args.target == "100%":
        least = worths > 0
    elif args.target:
        needed = float(args.target[:-1]) / 100 * worths.sum() if args.target.endswith("%") else float(args.target)
        constraints.append(optimize.LinearConstraint(worths, lb=needed))
    start = time.perf_counter()
    result = optimize.milp(
        costs if args.target else -worths, integrality=chosen, bounds=optimize.Bounds(least, 1),
        constraints=constraints, options={"time_limit": args.time_limit, "mip_rel_gap": 0})
    found = (np.nan, np.nan) if result.x is None else (abs(result.fun), abs(result.mip_dual_bound))
    return *found, time.perf_counter() - start


def main() -> None:
    args = parse()
    graph = read(args)
    words = [word for word in sys.argv[1:] if not word.startswith("--time-limit=")]
    start = time.perf_counter()
    pick = json.loads(subprocess.check_output([CLOUT, "pick", *words, "--format", "json", "-q"]))
    seconds = time.perf_counter() - start
    ours = (pick["cost"], pick["least_cost"]) if args.target else (pick["worth"], pick["bound"])
    for name, (found, bound, taken) in ("Clout", (*ours, seconds)), ("HiGHS", solve(graph, args)):
        print(f"{name}: {found:,.0f}, bound {bound:,.1f}, {taken:.1f} s", flush=True)


if __name__ == "__main__":
    main()
