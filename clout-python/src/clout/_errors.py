"""What Clout raises, and how it warns."""
import inspect
import warnings
from collections.abc import Iterable


class CloutError(ValueError):
    """A call that Clout cannot carry out. The message gives the cause and what to try."""


class UsageError(CloutError):
    """A game, keyword or value that is wrong whatever the graph."""


class InputError(CloutError):
    """Data that Clout cannot use, or a graph that the game is not defined on."""


class JavaError(RuntimeError):
    """Java is missing, too old, or cannot be used in this process."""


class CloutWarning(UserWarning):
    """Something may be wrong with the data, or with how it was understood."""


for _kind in (CloutError, UsageError, InputError, JavaError, CloutWarning):
    _kind.__module__ = "clout"  # Tracebacks then show the name to catch.


def warn_of(doubts: Iterable[str]) -> None:
    """Issues each as a warning, at the line that called Clout."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level += 1
        frame = frame.f_back
    for doubt in doubts:
        warnings.warn(doubt, CloutWarning, stacklevel=level)
