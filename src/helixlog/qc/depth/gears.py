"""Finds a two-speed head changing gear by itself, where torque is worked out from pressure.

The same torque then takes about half or twice the pressure, from one moment to the next. Ground cannot
change so fast, since the helix's edge takes a turn to enter it.
"""

from collections import deque
from math import sqrt
from statistics import fmean

from helixlog.qc.depth.forking import Forkable
from helixlog.qc.depth.phase import MOVING, Phase
from helixlog.qc.depth.phases import Phases

_MIN_SUDDEN_RATIO = 1.4
_MAX_STEADY_RATIO = 1.35  # from one turn to the next; near the surface the torque grows faster
_MAX_EVEN_RATIO = 1.1
_MIN_GEAR_RATIO = 1.6
_MAX_GEAR_RATIO = 3.2


class GearWatch(Forkable):
    def __init__(self, turn: int, least_Nm: float) -> None:
        """`turn` is in frames. Below `least_Nm` the pile has barely begun, and torque may well double."""
        self.ratio = 1.0  # of the torque shown to the true one, if each step was a change of gear
        self.depth_m = 0.0  # of the last step
        self._turn, self._least_Nm = max(turn, 3), least_Nm
        self._recent_Nm: deque[float] = deque(maxlen=2 * self._turn + max(1, turn // 4))
        self._frames: deque[int] = deque(maxlen=self._recent_Nm.maxlen)

    def confirm(self) -> None:
        """The crew has said which gear the head is in, so the step that their tap causes is no shift."""
        self.ratio = 1.0
        self._recent_Nm.clear()

    def forget(self) -> None:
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
            is_gear = is_steady and all(
                _is_near(each, 1, _MAX_GEAR_RATIO) and not _is_near(each, 1, _MIN_GEAR_RATIO)
                for each in (ratio, sudden)
            )
            if is_gear and before_Nm * max(ratio, 1) > self._least_Nm and len(after_Nm) >= self._turn / 3:
                self.ratio = 1.0 if _is_near(self.ratio * ratio, 1, _MIN_SUDDEN_RATIO) else self.ratio * ratio
                self.depth_m = depth_m
                recent_Nm.clear()
        recent_Nm.append(torque_Nm)
        self._frames.append(frame)

    def _false_stall_Nm(self, frame: int, phases: Phases) -> list[float]:
        """The torque in what was named a stall since the last driving, if the head now drives at it."""
        first = self._frames[-1] + 1
        after = range(first, min(frame, first + self._turn))
        stalled_Nm = [phases.torques_Nm[each] for each in after if phases.names[each] == Phase.STALL]
        return stalled_Nm if stalled_Nm and phases.torques_Nm[frame] > 0.9 * fmean(stalled_Nm) else []


def _is_near(one: float, other: float, ratio: float) -> bool:
    return other / ratio < one < other * ratio
