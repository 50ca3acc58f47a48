"""What a stop leaves in the depth log, and what has happened since the last mark."""

import math
from array import array
from statistics import median

import numpy as np
import pytest
from helixlog.qc.driving_torque import while_driving
from helixlog.qc.since_mark import GAP, SinceMark
from hypothesis import given
from hypothesis import strategies as st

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
    assert torques_after(source, True, [4000] * 6 + [13_000] * 40).count(4000) >= 5


@each_source
def test_a_dip_with_no_stop_is_kept(source):
    assert min(torques_after(source, False, [4000, 4000] + [13_000] * 40)) == 4000


@each_source
def test_a_fall_that_ends_the_log_is_kept(source):
    assert torques_after(source, True, [4000] * 3)[-1] == 4000


readings = st.sampled_from([0.0, -5000.0, 3000.0, 9000.0, 9100.0, 12_000.0, math.nan, GAP])


@given(st.lists(st.lists(readings, max_size=12), max_size=8))
def test_readings_since_a_mark_count_the_same_in_any_batches(batches):
    torques_Nm = array("d", [9000.0, math.nan])
    since = SinceMark(torques_Nm, 2, 200)
    for batch in batches:
        torques_Nm.extend(batch)
        since.catch_up()
    every = list(torques_Nm[2:])
    valid = [each for each in every if math.isfinite(each)]
    driving = while_driving(np.array(valid), 200).tolist()
    blind, last_Nm = [], 9000.0
    for each in every:
        if math.isfinite(each):
            last_Nm = each
        elif last_Nm:
            blind.append(each)
    assert since.reversed_count == valid.count(-5000)
    assert since.has_gap_under_load == (GAP in blind)
    assert since.invalid_under_load_count == len(blind) - blind.count(GAP)
    assert since.driving_count == len(driving)
    assert not driving or since.closing_Nm(5) == median(driving[-5:])


@pytest.mark.parametrize("source", ["depth", "height"])
def test_a_step_takes_all_its_readings_from_a_fast_instrument(source):
    rig = Rig(source=source, step_m=0.00025)
    rig.move(0.5, lambda depth_m: 30_000 if 0.3049 < depth_m < 0.3051 else 8000)
    steps = rig.judge.evidence().log.first_pass
    assert {step.readings for step in steps[10:]} == {40}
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
