"""Moves whole arrays between Python and Java."""
from collections.abc import Collection, Iterable
from typing import Any, TypeAlias

import jpype
import jpype.nio
import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._jvm import embedded

Array: TypeAlias = NDArray[Any]


def objects(items: Collection[object]) -> Array:
    """An array in which a tuple is one item."""
    return np.fromiter(items, dtype=object, count=len(items))


def to_ints(values: Array) -> Any:
    return jpype.JInt[:](np.ascontiguousarray(values, dtype=np.int32))


def lend_ints(values: Array) -> Any:
    return _lend(values, np.int32).asIntBuffer()


def lend_doubles(values: Array) -> Any:
    return _lend(values, np.float64).asDoubleBuffer()


def _lend(values: Array, kind: DTypeLike) -> Any:
    """A buffer on Python's own memory, which JPype keeps alive for as long as Java needs it."""
    buffer = jpype.nio.convertToDirectBuffer(np.require(values, kind, ["C", "W"]).view(np.int8))
    return buffer.order(jpype.JClass("java.nio.ByteOrder").nativeOrder())


def to_strings(texts: Iterable[str]) -> Any:
    return jpype.JString[:](list(texts))


def to_texts(texts: Iterable[str]) -> Any:
    encoded = [text.encode(errors="backslashreplace") for text in texts]
    ends = np.fromiter(map(len, encoded), dtype=np.int64, count=len(encoded)).cumsum()
    return embedded("Texts")(jpype.JByte[:](np.frombuffer(b"".join(encoded), dtype=np.int8)), to_ints(ends))


def from_numbers(values: Any) -> Array:
    return np.array(memoryview(values))


def from_texts(texts: Any) -> list[str]:
    data = bytes(memoryview(texts.bytes()))
    ends = from_numbers(texts.ends()).tolist()
    return [data[start:end].decode() for start, end in zip([0, *ends], ends)]
