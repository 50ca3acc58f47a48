"""Finish is forgotten on a weak pile, and the next pile is a good one."""

import pytest
from pytest import approx

from support.piles import Rig


@pytest.mark.parametrize("opening_Nm", [300, 3_200], ids=["from nothing", "through a crust"])
def test_marks_that_begin_again_are_another_piles(opening_Nm):
    rig = Rig(source="marks")
    for half_metres in range(1, 12):
        rig.drive(half_metres / 2, lambda depth_m: min(5_000, 500 + 1_000 * depth_m))
    rig.hold(0, 300)
    rig.depth_m = 0.0
    for half_metres in range(1, 14):
        rig.drive(half_metres / 2, lambda depth_m: opening_Nm + 4_000 * max(0, depth_m - 0.2))
    verdict = rig.finish()
    assert verdict.status == "fail"
    assert verdict.depth_m == approx(5.5)
    assert verdict.final_torque_Nm == approx(5_000, rel=0.02)
