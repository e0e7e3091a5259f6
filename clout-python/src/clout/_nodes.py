"""The user's node objects, and the names and numbers by which Java knows them."""
import functools
from collections import Counter
from collections.abc import Hashable

from ._arrays import Array
from ._errors import InputError


def distinct_names(nodes: Array) -> list[str]:
    """Each node as it prints. Where two print alike, such as 1 and "1", any that is no string adds its type."""
    items = nodes.tolist()
    names = list(map(str, items))
    taken = set(names)
    if len(taken) < len(names):
        counts = Counter(names)
        suffixes: Counter[str] = Counter()
        for place, node in enumerate(items):
            if counts[names[place]] > 1 and type(node) is not str:
                name = stem = f"{node} ({type(node).__name__})"
                while name in taken:
                    suffixes[stem] += 1
                    name = f"{stem} {suffixes[stem] + 1}"
                taken.add(name)
                names[place] = name
    return names


class Nodes:
    """The nodes of a graph that was in memory, in Java's order. Without `names`, each is named as it prints."""

    def __init__(self, objects: Array, names: list[str] | None) -> None:
        self.objects = objects
        self._names = names

    @functools.cached_property
    def _name_of(self) -> dict[object, str]:
        nodes = self.objects.tolist()
        return dict(zip(nodes, self._names or map(str, nodes)))

    def __contains__(self, node: object) -> bool:
        try:
            return isinstance(node, Hashable) and node in self._name_of
        except TypeError:  # A tuple that holds a list.
            return False

    def name(self, node: object) -> str:
        """An unknown node gets a name that Java will refuse, with its suggestions."""
        if node in self:
            return self._name_of[node]
        for known, name in self._name_of.items():
            if name == str(node):
                raise InputError(f"no node is {node!r}; did you mean {known!r}?")
        return str(node)
