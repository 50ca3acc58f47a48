"""Slips, undoing and mixed ways of working: none of them may pass a doubtful pile."""

import random

import pytest
from pytest import approx

from helixlog.model import events as ev
from support.piles import Rig, design, judged

each_source = pytest.mark.parametrize("source", ["depth", "height", "marks"])


def undo(rig, event):
    rig.do(ev.Void(event.uid, "slip"))


@each_source
@pytest.mark.parametrize("basis", [{}, {"final_torque": "mean", "final_torque_window_m": 0.3}])
def test_bridging_a_stop_never_lifts_the_final_torque(source, basis):
    rig = Rig(design(pile_type=basis), source)
    rig.drive(1.5, 30_000)
    rig.move(2.48, 30_000)
    rig.drive(2.5, 12_000)
    rig.hold(0, 20)
    if source == "marks":
        rig.do(ev.Mark(2.5))
        rig.hold(0, 5)
    rig.move(2.53, 12_000)
    rig.drive(2.54, 30_000)
    rig.finish()
    assert 12_000 in [step.torque_Nm for step in rig.judge.evidence().log.first_pass[-8:]]
    assert rig.judge.verdict().status != "pass"


def test_an_earlier_stick_up_does_not_settle_a_later_dispute():
    rig = Rig()
    rig.drive(1.0, 10_000)
    rig.do(ev.StickUp(1.8))
    rig.drive(2.0, 30_000)
    rig.hold(0, 10)
    rig.do(ev.Mark(2.7))
    assert rig.judge.verdict().checks["capacity"].status == "not-assessed"
    rig.do(ev.StickUp(0.8))
    assert rig.finish().status == "pass"


@pytest.mark.parametrize("slip", ["undone", "shallower"])
def test_only_a_reading_at_the_tip_accounts_for_driving_on(slip):
    rig = Rig(source="marks")
    rig.do(ev.TypedTorque(2.0, 30_000))
    rig.hold(12_000, 60)
    if slip == "undone":
        undo(rig, rig.do(ev.TypedTorque(2.6, 1200)))
    else:
        rig.do(ev.TypedTorque(1.0, 9000))
    assert rig.finish().status == "incomplete"


@pytest.mark.parametrize("left_at_m", [1.5, 2.3])
@pytest.mark.parametrize("then_fails", [False, True])
def test_typed_torque_does_not_hide_a_back_out_that_a_sensor_saw(left_at_m, then_fails):
    rig = Rig()
    rig.drive(2.5, None)
    rig.do(ev.TypedTorque(2.52, 30_000))
    assert rig.judge.verdict().checks["capacity"].status == "pass"
    rig.drive(left_at_m, None)
    rig.hold(None, 10)
    if then_fails:
        rig.do(ev.Gap("meter", ("depth",), "unplugged"))
    verdict = rig.finish()
    assert (verdict.status, verdict.depth_m) == ("incomplete", approx(left_at_m))


def test_typed_torque_far_below_a_working_sensor_does_not_pass():
    rig = Rig()
    rig.drive(2.5, 12_000)
    rig.do(ev.TypedTorque(4.5, 30_000))
    verdict = rig.finish()
    assert (verdict.status, verdict.depth_m) == ("incomplete", approx(2.5))


def test_typed_torque_does_not_hide_a_marked_back_out():
    backed_out = (ev.Start("By hand"), ev.TypedTorque(2.5, 30_000), ev.Mark(2.0))
    verdict = judged(design(), *backed_out, ev.TypedTorque(2.4, 29_000), ev.Finish())
    assert (verdict.status, verdict.depth_m) == ("incomplete", 2.0)
    verdict = judged(design(), *backed_out, ev.TypedTorque(2.7, 30_000), ev.Finish())
    assert (verdict.status, verdict.depth_m) == ("pass", 2.7)


@pytest.mark.parametrize("source", ["depth", "marks"])
@pytest.mark.parametrize(
    ("read_Nm", "is_lost", "status"),
    [(12_000, False, "incomplete"), (29_000, False, "pass"), (12_000, True, "pass")],
)
def test_typed_torque_does_not_outrank_a_working_instrument(source, read_Nm, is_lost, status):
    rig = Rig(source=source)
    rig.drive(2.5, read_Nm)
    if is_lost:
        rig.do(ev.Gap("meter", ("torque", "depth"), "unplugged"))
    rig.do(ev.TypedTorque(2.7, 30_000))
    assert rig.finish().status == status


def test_torque_typed_at_the_surface_does_not_pass():
    assert judged(design(), ev.TypedTorque(0.01, 30_000)).status == "incomplete"


def heard_to_two_metres():
    rig = Rig(design({"noise_dBA": 70}))
    rig.extra["sound"] = 60
    rig.drive(2.0, 30_000)
    return rig


@pytest.mark.parametrize(("to_m", "status"), [(3.9, "pass"), (4.1, "not-assessed")])
def test_noise_does_not_pass_with_most_of_the_driving_excluded(to_m, status):
    rig = heard_to_two_metres()
    rig.do(ev.ExcludeNoise("truck"))
    rig.drive(to_m, 30_000)
    assert rig.finish().checks["noise"].status == status


def test_undoing_an_exclusion_brings_back_a_meter_that_went_over_range():
    rig = heard_to_two_metres()
    exclusion = rig.do(ev.ExcludeNoise("truck"))
    rig.send("sound", None, "over-range")
    assert rig.judge.verdict().checks["noise"].status == "pass"
    undo(rig, exclusion)
    assert rig.finish().checks["noise"].status == "not-assessed"


def test_after_an_undo_the_exclusion_that_shows_is_the_one_applied():
    rig = heard_to_two_metres()
    rig.do(ev.ExcludeNoise("truck"))
    undo(rig, rig.do(ev.ExcludeNoise("again")))
    rig.extra["sound"] = 95
    rig.drive(2.2, 30_000)
    assert rig.judge.evidence().noise_exclusion == ev.ExcludeNoise("truck")
    assert rig.finish().checks["noise"].value == approx(60)


def odd_day(source, seed, after_each):
    """Twenty things that a crew might do, the same ones for the same seed."""
    dice, rig = random.Random(seed), Rig(source=source)
    for _ in range(20):
        torque_Nm, by_m = dice.choice([12_000, 30_000, 30_000, None]), dice.choice([0.03, 0.2, 0.5])
        near_m = max(0.01, rig.depth_m + dice.choice([0, 0, 0, -0.5, 0.5]))
        method, *arguments = dice.choice(
            [
                *[(rig.move, rig.depth_m + by_m, torque_Nm)] * 4,
                (rig.move, max(0, rig.depth_m - by_m), -8000),
                (rig.hold, dice.choice([0, 34_000]), 20),
                *[(rig.do, ev.Mark(near_m))] * 2,
                (rig.do, ev.TypedTorque(near_m, 30_000)),
                (rig.do, ev.StickUp(0.2, near_m + 0.2)),
                (rig.do, ev.Gap("meter", dice.choice([("torque",), (source,)]), "unplugged")),
                (rig.do, rig.start),
            ]
        )
        method(*arguments)
        after_each(rig)
    return rig.finish(), rig.judge.evidence().log


@each_source
def test_watching_a_pile_does_not_change_its_verdict(source):
    for seed in range(6):
        assert odd_day(source, seed, lambda rig: rig.judge.verdict()) == odd_day(source, seed, lambda _: None)


@each_source
@pytest.mark.parametrize("slip", [ev.Mark(9), ev.TypedTorque(9, 1), ev.StickUp(0.1), ev.Section()])
def test_a_slip_that_is_undone_at_once_changes_nothing(source, slip):
    for seed in range(6, 10):
        assert odd_day(source, seed, lambda rig: undo(rig, rig.do(slip))) == odd_day(
            source, seed, lambda _: None
        ), seed
