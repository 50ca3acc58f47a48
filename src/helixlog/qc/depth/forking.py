"""How a stage tries the provisional end of the log without spoiling what is settled."""

from array import array
from collections import deque
from copy import copy
from typing import Self

_CONTAINERS = (list, dict, set, deque, array, bytearray)


class Forkable:
    """A stage's state. Its containers must hold only values that never change."""

    def fork(self) -> Self:
        """A copy that can go on by itself, and then be thrown away."""
        other = object.__new__(type(self))
        for name, value in vars(self).items():
            if isinstance(value, Forkable):
                value = value.fork()
            elif isinstance(value, _CONTAINERS):
                value = copy(value)
            setattr(other, name, value)
        return other
