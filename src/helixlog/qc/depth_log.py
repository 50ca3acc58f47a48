"""A pile's torque against depth, and how the logs of two sources are joined."""

from dataclasses import dataclass

from helixlog.model.text import Text
from helixlog.model.verdict import Step


@dataclass(frozen=True)
class LeftOut:
    """Readings of one kind that say nothing of the ground, and so are not in the first pass."""

    reason: Text  # what they were, as a short phrase: "Stall: the pile was not going down"
    times: int  # how often it happened
    depth_m: float | None = None  # where it last happened
    peak_Nm: float | None = None  # the highest torque among them


@dataclass(frozen=True)
class DepthLog:
    first_pass: tuple[Step, ...] = ()
    redrive: tuple[Step, ...] = ()
    tip_m: float | None = None
    deepest_m: float = 0.0  # as logged, before any correction by stick-up
    backed_out_m: float = 0.0
    turns_since_advance: float | None = None
    doubt: Text | None = None  # why the log may not end where the pile does
    remarks: tuple[Text, ...] = ()
    left_out: tuple[LeftOut, ...] = ()


def continued(steps: list[Step], more: list[Step]) -> list[Step]:
    """`steps`, then `more` from the last torque that `steps` holds, if `more` goes deeper than that."""
    if not more:
        return steps
    known = len(steps)
    while known and steps[known - 1].torque_Nm is None:
        known -= 1
    known_m = steps[known - 1].to_m if known else 0.0
    deeper = [step for step in more if step.to_m > known_m]
    if not deeper:
        return steps
    deeper[0] = deeper[0]._replace(from_m=max(deeper[0].from_m, known_m))
    joined = (
        steps[:known]
        + ([Step(known_m, deeper[0].from_m, None)] if deeper[0].from_m > known_m else [])
        + deeper
    )
    if steps and steps[-1].to_m > joined[-1].to_m:
        joined.append(Step(joined[-1].to_m, steps[-1].to_m, None))
    return joined
