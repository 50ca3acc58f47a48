"""The untidy site: its truth is true, and each effect shows in the signals."""

from itertools import pairwise

import numpy as np
import pytest

from firmware_sim.site.effects import EFFECTS, SOURCES, sources_for
from firmware_sim.site.obeying import Banner
from firmware_sim.site.plan import draw_plan
from firmware_sim.site.readouts import CrewLine, Row
from firmware_sim.site.recording import install


def recorded(*effects, source="depth", seed=0):
    return install(draw_plan(seed, effects, source, "small"))


def signal(recording, column):
    """Its times and its values."""
    ((readout, columns),) = [each for each in recording.setup.columns.items() if column in each[1]]
    rows = [fact for fact in recording.facts if isinstance(fact, Row) and fact.readout == readout]
    return np.array([(row.t_s, row.values[columns.index(column)]) for row in rows]).T


def lines(recording, word):
    return [fact for fact in recording.facts if isinstance(fact, CrewLine) and fact.text.startswith(word)]


def number(line):
    return float(line.text.split()[1])


def test_a_seed_always_gives_the_same_pile():
    assert install(draw_plan(7)).facts == install(draw_plan(7)).facts != install(draw_plan(9)).facts


def test_the_seeds_cover_every_effect_source_size_and_basis():
    plans = [draw_plan(seed) for seed in range(300)]
    assert {effect for plan in plans for effect in plan.effects} == set(EFFECTS)
    assert len({(plan.source, plan.shaft.size, plan.shaft.basis) for plan in plans}) == len(SOURCES) * 4


@pytest.mark.parametrize("seed", range(30))
def test_even_seeds_are_clearly_good_and_odd_ones_clearly_bad(seed):
    recording = install(draw_plan(seed))
    plan, truth, criteria = recording.plan, recording.truth, recording.criteria
    assert truth.flaws == ((plan.flaw,) if seed % 2 else ())
    over, deeper_m = truth.final_torque_Nm / criteria.target_Nm, truth.depth_m - criteria.min_depth_m
    assert 0.75 <= over <= 0.94 if plan.flaw == "weak" else 1.06 <= over <= 1.2
    assert deeper_m <= -0.15 if plan.flaw == "shallow" else deeper_m >= 0.15
    assert 1.45 < truth.lean_deg <= 2.5 if plan.flaw == "leaning" else truth.lean_deg <= 0.8
    assert truth.peak_Nm < (plan.shaft.rating_Nm or np.inf)
    assert 0.85 <= truth.advance_m / plan.shaft.pitch_m <= 1
    assert all(first.t_s <= second.t_s for first, second in pairwise(recording.facts))
    assert lines(recording, "finish") == recording.facts[-1:]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("effects", [(), ("ripple",), ("crust",)])
def test_the_true_final_torque_is_what_the_signals_show(seed, effects):
    recording = recorded(*effects, seed=seed)
    (t_s, torque_Nm), truth = signal(recording, "torque N.m"), recording.truth
    depth_m = np.interp(t_s, *signal(recording, "depth m"))
    top_m = truth.depth_m - recording.plan.shaft.final_length_m
    driving = (depth_m > top_m) & (np.roll(torque_Nm, -3) > 0.6 * truth.final_torque_Nm)
    driving &= torque_Nm > 0.6 * truth.final_torque_Nm
    assert depth_m[-10:].mean() == pytest.approx(truth.depth_m, abs=0.004)
    if recording.plan.shaft.basis == "last":
        assert torque_Nm[driving].mean() == pytest.approx(truth.final_torque_Nm, rel=0.04)
    depths_m = np.linspace(top_m, truth.depth_m, 500)
    ground_Nm = np.mean([recording.plan.ground.torque_Nm(each) for each in depths_m])
    assert ground_Nm == pytest.approx(truth.final_torque_Nm, rel=0.002)


@pytest.mark.parametrize("effect", EFFECTS)
def test_each_effect_changes_what_the_tablet_receives(effect):
    source = sources_for([effect])[-1 if effect != "park" else 1]
    assert recorded(effect, source=source).facts != recorded(source=source).facts


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("source", ["marks", "stickup"])
def test_a_crew_without_a_depth_sensor_always_measures_the_final_depth(source, seed):
    recording = recorded("forgotten-section" if seed % 2 else "late-section", source=source, seed=seed)
    shaft, depth_m = recording.plan.shaft, recording.truth.depth_m
    if tapes := lines(recording, "stickup"):
        sections = (depth_m + number(tapes[-1]) - shaft.lead_m) / shaft.section_m
        assert sections == pytest.approx(round(sections), abs=0.02)
        is_length_known = len(tapes[-1].text.split()) == 3 or len(lines(recording, "section")) == round(
            sections
        )
        assert is_length_known or source == "marks"
    else:
        assert number(lines(recording, "mark")[-1]) == pytest.approx(depth_m, abs=0.03)


def test_a_stall_raises_the_torque_but_not_the_truth():
    stalled = recorded("stall")
    assert stalled.truth.final_torque_Nm == pytest.approx(recorded().truth.final_torque_Nm, rel=0.01)
    assert signal(stalled, "torque N.m")[1].max() > 1.25 * stalled.truth.final_torque_Nm


def test_wind_up_is_held_until_a_touch_of_reverse():
    recording = recorded("held-windup")
    t_s, torque_Nm = signal(recording, "torque N.m")
    reversed_at = np.argmax(torque_Nm < -60)
    held = torque_Nm[reversed_at - 15] / torque_Nm[reversed_at - 150 : reversed_at].max()
    assert t_s[reversed_at] < lines(recording, "section")[0].t_s
    assert 0.2 < held < 0.7


def test_a_frozen_torque_never_falls_to_rest():
    recording = recorded("frozen-torque")
    assert recording.truth.instrument_failed
    assert len(set(signal(recording, "torque N.m")[1][-200:])) == 1


def test_a_forgotten_finish_leaves_the_first_pile_as_the_truth():
    recording = recorded("forgotten-finish", seed=1)
    assert np.diff(signal(recording, "depth m")[1]).min() == pytest.approx(-recording.truth.depth_m, abs=0.02)
    assert recording.truth.final_torque_Nm == recorded(seed=1).truth.final_torque_Nm
    assert not recording.truth.instrument_failed


@pytest.mark.parametrize("seed", range(4))
def test_the_drive_head_table_turns_pressure_back_into_torque(seed):
    recording = recorded("pressure", seed=seed)
    table, across_bar = recording.setup.drive_head["speeds"]["low"], signal(recording, "pressure bar")[1]
    if "return_pressure bar" in recording.setup.columns["readout"]:
        across_bar -= signal(recording, "return_pressure bar")[1]
    peak_Nm = np.interp(across_bar.max(), table["pressure_bar"], table["torque_Nm"])
    assert peak_Nm == pytest.approx(recording.truth.peak_Nm, rel=0.02)


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"effects": ["rain"]}, "no effect 'rain'"),
        ({"effects": ["fetch", "late-marks"]}, "no depth source has all"),
        ({"effects": ["hand-held", "hanging-head"]}, "one inclinometer"),
        ({"effects": ["sway"], "source": "marks"}, "cannot be 'marks'"),
        ({"size": "huge"}, "no size"),
    ],
)
def test_an_impossible_pile_is_refused(choices, message):
    with pytest.raises(ValueError, match=message):
        draw_plan(0, **choices)


@pytest.mark.parametrize("seed", range(0, 8, 2))
def test_an_obeying_crew_stops_within_its_reaction_time(seed):
    plan = draw_plan(seed, [], "depth", "small")
    chance_m = plan.first_chance_m()

    def honest(look):
        return (
            Banner("reached", "Target reached") if look.tip_m >= chance_m else Banner("drive", "Keep driving")
        )

    recording = install(plan, honest)
    assert 0.002 < recording.truth.depth_m - chance_m < plan.shaft.pitch_m
    assert recording.facts[-1].text == "finish"


@pytest.mark.parametrize(("text", "word"), [("Now mark the depth", "mark"), ("Give the stick-up", "stickup")])
def test_an_obeying_crew_measures_what_the_banner_asks_for(text, word):
    answered_at_m = []

    def asking(look):
        if any(isinstance(fact, CrewLine) and fact.text.startswith(word) for fact in look.facts):
            answered_at_m.append(look.tip_m)
        if answered_at_m:
            return Banner("reached", "Target reached")
        return Banner("warn", text) if look.tip_m > 0.8 else Banner("drive", "Keep driving")

    install(draw_plan(0, [], "depth", "small"), asking)
    assert 0.8 < answered_at_m[0] < 0.87


def test_an_obeying_crew_gives_up_on_a_banner_that_is_never_content():
    plan = draw_plan(0, [], "depth", "small")
    assert install(plan, lambda _: Banner("drive", "Keep driving")).truth.depth_m > plan.depth_m + 1
