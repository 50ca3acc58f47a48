"""Recordings with a known truth, imported and sent through the recorder."""

from pathlib import Path

import pytest

from helixlog.importers.kind import Options
from helixlog.importers.plan import apply_import, plan_import
from helixlog.instruments.rig import load_rig
from helixlog.model import events as ev
from helixlog.model.readings import Reading
from helixlog.recorder.crew_lines import obey
from helixlog.recorder.recorder import Recorder
from helixlog.store import logs
from support.jobs import Wire, new_job
from support.recordings import CASES, RECORDINGS_DIR

DRILLING_DIR = Path(__file__).parents[3] / "shared" / "data" / "public" / "mwd"


def in_order(job, pile_id):
    """The facts without their times, which a fast feed does not keep."""
    for fact in logs.facts(job.file, pile_id):
        if isinstance(fact, Reading):
            yield fact[1:]
        elif isinstance(fact.action, ev.Start):
            yield [(each.name, each.quantities) for each in fact.action.equipment]
        else:
            yield fact.action


def imported(case, folder):
    with case.new_job(folder / "imported.helix") as job:
        plan = plan_import(job, "recording", case.path, options=Options(case.pile, case.rig))
        apply_import(job, plan)
        assert plan.draft.items[0].verdicts[1] == job.verdict(case.pile)
        return job.verdict(case.pile).status, list(in_order(job, case.pile))


def fed_fast(case, folder):
    with case.new_job(folder / "recorded.helix") as job, Wire() as wire:
        (folder / "rig.toml").write_text(case.rig_text(wire.url, timeout_s=600), encoding="utf-8")
        with Recorder(job, load_rig(folder / "rig.toml")) as recorder:
            assert recorder.connect() == {}
            recorder.start(case.pile)
            for _, sent, crew_lines in case.moments():
                wire.send(sent)
                for line in crew_lines:
                    recorder.catch_up()  # a tap alone waits only briefly, which a busy machine may outlast
                    obey(recorder, line)
            return recorder.finish().status, list(in_order(job, case.pile))


@pytest.fixture(scope="module", params=CASES)
def both_ways(request, tmp_path_factory):
    case, folder = CASES[request.param], tmp_path_factory.mktemp("recording")
    return case, {"imported": imported(case, folder), "fed fast": fed_fast(case, folder)}


def test_an_import_stores_what_the_recorder_does(both_ways):
    _, stored = both_ways
    assert stored["imported"][1] == stored["fed fast"][1]


@pytest.mark.parametrize("way", ["imported", "fed fast"])
def test_the_verdict_is_right(both_ways, way):
    case, stored = both_ways
    assert stored[way][0] in case.right_verdicts


@pytest.mark.skipif(not DRILLING_DIR.is_dir(), reason="the public drilling logs are not beside this checkout")
@pytest.mark.parametrize(
    ("name", "depth_m"),
    [("50001180101070101D", 15.0), ("50000240718143044D", 20.0), ("59650240611100849D", 1.83 * 0.3048)],
)
def test_a_drilling_log_gives_its_final_depth(tmp_path, name, depth_m):
    options = Options("P1", RECORDINGS_DIR / "bad-marks-stall.rig.toml")
    with new_job(tmp_path / "a.helix") as job:
        apply_import(job, plan_import(job, "recording", DRILLING_DIR / f"{name}.csv", options=options))
        assert job.verdict("P1").depth_m == pytest.approx(depth_m, abs=0.02)
        assert not any(isinstance(event.action, ev.Gap) for event in job.events("P1"))
