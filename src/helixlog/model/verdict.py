"""What the judge says of a pile."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from helixlog.model.events import Equipment
from helixlog.model.load_test import TestResult
from helixlog.model.schema import as_table, build
from helixlog.model.text import Text

CheckStatus = Literal["pass", "fail", "not-assessed"]
PileStatus = Literal["planned", "open", "pass", "fail", "incomplete"]


class Step(NamedTuple):
    """A length of ground and the torque that it took. No torque means a gap."""

    from_m: float
    to_m: float
    torque_Nm: float | None
    peak_Nm: float | None = None
    readings: int = 0  # none where a slower torque instrument's last reading still stands
    turns: float | None = None
    rpm: float | None = None
    typed: bool = False

    @property
    def length_m(self) -> float:
        return self.to_m - self.from_m


@dataclass(frozen=True)
class Check:
    status: CheckStatus
    value: float | None
    limit: float | None
    reason: Text

    @property
    def severity(self) -> int:
        return ("pass", "not-assessed", "fail").index(self.status)


@dataclass(frozen=True)
class Verdict:
    status: PileStatus
    depth_m: float | None = None
    final_torque_Nm: float | None = None
    peak_torque_Nm: float | None = None
    ultimate_kN: float | None = None
    allowable_kN: float | None = None
    spt_n: float | None = None
    torque_readings: int = 0
    tip_elevation_m: float | None = None
    simulated: bool = False
    equipment: tuple[Equipment, ...] = ()
    checks: Mapping[str, Check] = field(default_factory=dict)
    remarks: tuple[Text, ...] = ()
    load_tests: tuple[TestResult, ...] = ()
    # The interval in which the true final torque lies. A typed log has none.
    final_torque_low_Nm: float | None = None
    final_torque_high_Nm: float | None = None

    def to_json(self) -> dict[str, Any]:
        checks = {name: {**vars(c), "reason": c.reason.to_json()} for name, c in self.checks.items()}
        remarks = [remark.to_json() for remark in self.remarks]
        tests = [test.to_json() for test in self.load_tests]
        nested = {"checks": checks, "remarks": remarks, "load_tests": tests}
        return {**vars(self), **nested, "equipment": as_table(self.equipment)}

    @staticmethod
    def from_json(data: dict[str, Any]) -> "Verdict":
        checks = {n: Check(**{**c, "reason": Text.from_json(c["reason"])}) for n, c in data["checks"].items()}
        remarks = tuple(map(Text.from_json, data["remarks"]))
        equipment = tuple(build(Equipment, each) for each in data["equipment"])
        tests = tuple(map(TestResult.from_json, data.get("load_tests", ())))
        nested = {"checks": checks, "remarks": remarks, "equipment": equipment, "load_tests": tests}
        return Verdict(**{**data, **nested})
