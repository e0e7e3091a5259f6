"""Waits for Java's work, with a progress bar, until it ends or Ctrl-C cancels it."""
import dataclasses
import sys
import time
import warnings
from typing import Any

from ._arrays import from_texts
from ._errors import warn_of
from ._jvm import error_of

_MILLISECONDS_BETWEEN_LOOKS = 100
_MILLISECONDS_TO_STOP = 2000
_SECONDS_BEFORE_SHOWING = 0.5


@dataclasses.dataclass(frozen=True)
class Notes:
    """What a task said: every note as a line, and the text of those that are warnings."""

    lines: list[str]
    warnings: list[str]


def finish(task: Any, quiet: bool) -> Notes:
    """The notes of a task that ended well. Otherwise raises its error."""
    is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    show_from = time.monotonic() + _SECONDS_BEFORE_SHOWING
    bar = _Bar()
    try:
        while not task.await_(_MILLISECONDS_BETWEEN_LOOKS):
            if is_watched and not quiet and time.monotonic() >= show_from:
                bar.show(task.step())
    except BaseException:
        task.cancel()
        task.await_(_MILLISECONDS_TO_STOP)
        raise
    finally:
        bar.close()
    notes = Notes(from_texts(task.notes()), from_texts(task.warnings()))
    failure = task.failure()
    if failure is not None:
        warn_of(notes.warnings)
        raise error_of(failure)
    return notes


class _Bar:
    """One bar at a time, for the step under way."""

    def __init__(self) -> None:
        self._shown: Any = None
        self._step = ("", 0)

    def show(self, step: Any) -> None:
        if step is None:
            return
        name, done, total = str(step.name()), int(step.done()), int(step.total())
        if self._shown is None or self._step != (name, total) or done < self._shown.n:
            self.close()
            with warnings.catch_warnings():
                # In a notebook without widgets, tqdm warns that it will draw text.
                warnings.simplefilter("ignore")
                from tqdm.auto import tqdm
            self._step = (name, total)
            layout = "{l_bar}{bar}| {remaining} left"
            self._shown = tqdm(desc=name, initial=done, total=total, leave=False, bar_format=layout)
        self._shown.update(done - self._shown.n)

    def close(self) -> None:
        if self._shown is not None:
            self._shown.close()
            self._shown = None
