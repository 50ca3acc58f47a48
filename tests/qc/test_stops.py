"""What a stop leaves in the depth log."""

import pytest
from pytest import approx

from helixlog.model import events as ev
from support.piles import Rig

each_source = pytest.mark.parametrize("source", ["depth", "height", "marks"])


def torques_after(source, stands, then):
    """12 kN·m to 1 m, then a centimetre at each of these torques."""
    rig = Rig(source=source)
    rig.move(1.0, 12_000)
    if stands:
        rig.hold(0, 20)
    if source == "marks":
        rig.do(ev.Mark(1.0))
    if stands:
        rig.hold(0, 5)
    for torque_Nm in then:
        rig.move(rig.depth_m + 0.01, torque_Nm)
    if source == "marks":
        rig.do(ev.Mark(rig.depth_m))
    rig.finish()
    return [step.torque_Nm for step in rig.judge.evidence().log.first_pass]


@each_source
def test_the_run_up_after_a_stop_is_not_soft_ground(source):
    assert min(torques_after(source, True, [4000, 8000] + [13_000] * 40)) == 12_000


@each_source
def test_a_fall_that_lasts_beyond_a_stop_is_kept(source):
    assert torques_after(source, True, [4000] * 30 + [13_000] * 40).count(4000) >= 25


@each_source
def test_a_soft_seam_with_no_stop_is_kept(source):
    assert min(torques_after(source, False, [4000] * 30 + [13_000] * 40)) == 4000


@each_source
def test_a_fall_that_ends_the_log_is_kept(source):
    assert torques_after(source, True, [4000] * 30)[-1] == 4000


@pytest.mark.parametrize("source", ["depth", "height"])
def test_a_step_takes_all_its_readings_from_a_fast_instrument(source):
    rig = Rig(source=source, step_m=0.00025)
    rig.move(0.5, lambda depth_m: 30_000 if 0.3049 < depth_m < 0.3051 else 8000)
    steps = rig.judge.evidence().log.first_pass
    assert sum(step.readings for step in steps) == approx(2000, abs=16)
    assert {step.torque_Nm for step in steps} == {8000}
    assert max(step.peak_Nm for step in steps) == 30_000


def test_a_stall_shows_as_a_peak_alone():
    rig = Rig()
    rig.move(0.5, 8000)
    rig.hold(30_000, 50)
    rig.move(1.0, 8000)
    steps = rig.judge.evidence().log.first_pass
    assert {step.torque_Nm for step in steps} == {8000}
    assert max(step.peak_Nm for step in steps) == 30_000
