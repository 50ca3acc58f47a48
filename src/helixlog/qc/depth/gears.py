"""Finds a two-speed head changing gear by itself, where torque is worked out from pressure.

The same torque then takes about half or twice the pressure, from one moment to the next. Ground cannot
change so fast, since the helix's edge takes a turn to enter it. Where a stop or stones hide that step, the
head's speed shows it: it doubles with the pressure, whereas harder ground would slow it.
"""

from collections import deque
from itertools import combinations
from math import isnan, sqrt
from statistics import fmean, median
from typing import NamedTuple, Self

from helixlog.qc.depth.forking import Forkable
from helixlog.qc.depth.phase import MOVING, Phase
from helixlog.qc.depth.phases import Phases

_MIN_SUDDEN_RATIO = 1.4
_MAX_STEADY_RATIO = 1.35  # from one turn to the next; near the surface the torque grows faster
_MAX_EVEN_RATIO = 1.1
_MIN_GEAR_RATIO = 1.6
_MAX_GEAR_RATIO = 3.2
_TURNS_COMPARED = 3  # on either side of a change of speed
_TURNS_BETWEEN = 2


class _Turn(NamedTuple):
    """A turn's time of unbroken driving."""

    depth_m: float
    torque_Nm: float
    speed: float  # in rpm or in metres gone down: whichever the rig gives

    @classmethod
    def of(cls, frames: tuple[int, ...], depth_m: float, phases: Phases) -> Self:
        signals, first, last = phases.signals, frames[0], frames[-1]
        # A count of whole turns is too coarse for this, and so is an rpm worked out from it.
        if signals.has_counter or isnan(speed := fmean(signals.rpms[first:last])):
            speed = signals.positions_m[last] - signals.positions_m[first]
        return cls(depth_m, fmean(phases.torques_Nm[each] for each in frames), speed)


class GearWatch(Forkable):
    def __init__(self, turn: int, least_Nm: float) -> None:
        """`turn` is in frames. Below `least_Nm` the pile has barely begun, and torque may well double."""
        self.ratio = 1.0  # of the torque shown to the true one, if each step was a change of gear
        self.depth_m = 0.0  # of the last step
        self.frames_since = 0  # of driving, since then
        self._turn, self._least_Nm = max(turn, 3), least_Nm
        self._recent_Nm: deque[float] = deque(maxlen=2 * self._turn + max(1, turn // 4))
        self._frames: deque[int] = deque(maxlen=self._recent_Nm.maxlen)
        self._driven: tuple[int, ...] = ()  # the frames of the turn being driven
        self._turns: deque[_Turn] = deque(maxlen=2 * _TURNS_COMPARED + _TURNS_BETWEEN)

    def confirm(self) -> None:
        """The crew has said which gear the head is in, so the step that their tap causes is no shift."""
        self.ratio = 1.0
        self._start_afresh()

    def forget(self) -> None:
        """The helix is in other ground, so a step in pressure alone says nothing."""
        self._recent_Nm.clear()

    def follow(self, frame: int, depth_m: float, phases: Phases) -> None:
        """Take a frame of driving."""
        recent_Nm, torque_Nm = self._recent_Nm, phases.torques_Nm[frame]
        if len(recent_Nm) == recent_Nm.maxlen and not _is_near(
            torque_Nm, recent_Nm[2 * self._turn], _MIN_SUDDEN_RATIO
        ):
            earlier_Nm, before_Nm = (fmean(list(recent_Nm)[n * self._turn :][: self._turn]) for n in (0, 1))
            ahead = range(frame, min(frame + 3 * self._turn, len(phases.names)))
            after_Nm = [phases.torques_Nm[each] for each in ahead if phases.names[each] in MOVING]
            stalled_Nm = self._false_stall_Nm(frame, phases)
            after_Nm = stalled_Nm + after_Nm
            ratio = fmean(after_Nm[: self._turn]) / before_Nm
            later_Nm = after_Nm[self._turn : 2 * self._turn]
            # Each is compared with the same part of the turn before, so that the ripple cancels.
            onward = fmean(later_Nm) / fmean(after_Nm[: len(later_Nm)]) if later_Nm else 1.0
            sudden = ratio / sqrt(onward * before_Nm / earlier_Nm)  # less the ground's own trend
            # A push during a stop may have carried the helix into other ground, if the ground was changing.
            is_steady = _is_near(earlier_Nm, before_Nm, _MAX_STEADY_RATIO)
            if frame - self._frames[self._turn] > 3 * self._turn and not stalled_Nm:
                is_steady = all(
                    _is_near(each, 1, _MAX_EVEN_RATIO) for each in (onward, before_Nm / earlier_Nm)
                )
            is_gear = is_steady and _is_gear_ratio(ratio) and _is_gear_ratio(sudden)
            if is_gear and before_Nm * max(ratio, 1) > self._least_Nm and len(after_Nm) >= self._turn / 3:
                self._shift(ratio, depth_m)
        recent_Nm.append(torque_Nm)
        self._frames.append(frame)
        self.frames_since += 1

    def follow_speed(self, frame: int, depth_m: float, phases: Phases) -> None:
        """Take a frame of driving, on a rig that may tell how fast the head turns or goes down."""
        self._driven = (*self._driven, frame) if self._driven[-1:] == (frame - 1,) else (frame,)
        if len(self._driven) <= self._turn:
            return
        self._turns.append(_Turn.of(self._driven, depth_m, phases))
        self._driven = (frame,)
        turns = list(self._turns)
        if len(turns) != self._turns.maxlen or any(isnan(each.speed) or each.speed <= 0 for each in turns):
            return
        before, after = turns[:_TURNS_COMPARED], turns[-_TURNS_COMPARED:]
        before_Nm = median(each.torque_Nm for each in before)
        ratio = median(each.torque_Nm for each in after) / max(before_Nm, 1.0)
        faster = median(each.speed for each in after) / median(each.speed for each in before)
        is_steady = all(
            _is_near(one.speed, other.speed, _MAX_STEADY_RATIO)
            for side in (before, after)
            for one, other in combinations(side, 2)
        )
        agrees = (ratio > 1) == (faster > 1) and not _is_near(ratio, 1, _MAX_STEADY_RATIO)
        if _is_gear_ratio(faster) and is_steady and agrees and before_Nm * max(ratio, 1) > self._least_Nm:
            self._shift(
                max(ratio, faster) if ratio > 1 else min(ratio, faster), turns[_TURNS_COMPARED].depth_m
            )

    def _shift(self, ratio: float, depth_m: float) -> None:
        self.ratio = 1.0 if _is_near(self.ratio * ratio, 1, _MIN_SUDDEN_RATIO) else self.ratio * ratio
        self.depth_m, self.frames_since = depth_m, 0
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._recent_Nm.clear()
        self._turns.clear()
        self._driven = ()

    def _false_stall_Nm(self, frame: int, phases: Phases) -> list[float]:
        """The torque in what was named a stall since the last driving, if the head now drives at it."""
        first = self._frames[-1] + 1
        after = range(first, min(frame, first + self._turn))
        stalled_Nm = [phases.torques_Nm[each] for each in after if phases.names[each] == Phase.STALL]
        return stalled_Nm if stalled_Nm and phases.torques_Nm[frame] > 0.9 * fmean(stalled_Nm) else []


def _is_gear_ratio(ratio: float) -> bool:
    return _is_near(ratio, 1, _MAX_GEAR_RATIO) and not _is_near(ratio, 1, _MIN_GEAR_RATIO)


def _is_near(one: float, other: float, ratio: float) -> bool:
    return other / ratio < one < other * ratio
