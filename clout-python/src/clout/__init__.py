"""Game-theoretic network centrality: `rank` says who matters, and `pick` whom to choose.

Each function is a command of Clout's command line, and its keywords are that command's flags, with underscores.
"""
from ._commands import communities, compare, contain, explain, game, games, group, info, pick, rank, report, seeds
from ._errors import CloutError, CloutWarning, InputError, JavaError, UsageError
from ._graph import Graph
from ._results import Choice, Comparison, Explanation, Facts, Report, Worth

__all__ = [
    "Choice", "CloutError", "CloutWarning", "Comparison", "Explanation", "Facts", "Graph", "InputError", "JavaError",
    "Report", "UsageError", "Worth", "communities", "compare", "contain", "explain", "game", "games", "group", "info",
    "pick", "rank", "report", "seeds",
]
