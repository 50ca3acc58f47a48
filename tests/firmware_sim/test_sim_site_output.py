"""The untidy site's piles as files, and on real ports."""

import csv
import math
import tomllib

import pytest

from firmware_sim.__main__ import main
from firmware_sim.site.plan import draw_plan
from firmware_sim.site.player import Player
from firmware_sim.site.readouts import CrewLine
from firmware_sim.site.recording import install
from helixlog.instruments.rig import parse_rig
from helixlog.recorder.crew_lines import obey
from helixlog.recorder.recorder import Recorder
from support.jobs import helixlog, new_job, status
from support.site import design_for


def test_a_pile_is_written_with_all_that_is_needed_to_judge_it(tmp_path, capsys):
    assert main(["--site", "3", "--effects", "pressure,lag", "--csv", str(tmp_path / "p3.csv")]) == 0
    recording = install(draw_plan(3, ["pressure", "lag"]))
    rows = list(csv.DictReader((tmp_path / "p3.csv").read_text().splitlines()))
    actions = [line for row in rows if row["action"] for line in row["action"].split(";")]
    said = [fact.text for fact in recording.facts if isinstance(fact, CrewLine)]
    assert actions == ["note #HELIXLOG-SIMULATED", *said]
    assert len(rows) == len(recording.facts) - len(said)
    assert tomllib.loads((tmp_path / "p3.rig.toml").read_text()) == {"drive_head": recording.setup.drive_head}
    assert "SIMULATED: site 3" in capsys.readouterr().err

    job = tmp_path / "site.helix"
    for words in (
        ("init", job, "--spec", tmp_path / "p3.spec.toml"),
        ("import", "schedule", job, tmp_path / "p3.schedule.csv"),
        ("import", "recording", job, tmp_path / "p3.csv", "--pile", "p3", "--rig", tmp_path / "p3.rig.toml"),
    ):
        assert "helixlog:" not in helixlog(*words).stderr
    assert status(job)["p3"]["simulated"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--effects jog", "need --site"),
        ("--depth-source stickup", "need --site"),
        ("--site 1 --effects rain", "no effect 'rain'"),
        ("--site 1 --instruments briter", "leave out --instruments"),
        ("--site 1 --speed 0", "above 0"),
        ("--site 1 --csv no-such-folder/a.csv", "cannot write"),
    ],
)
def test_wrong_options_are_refused(arguments, message, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(arguments.split())
    assert message in capsys.readouterr().err


def test_a_pile_played_on_ports_is_recorded_as_simulated(tmp_path):
    recording = install(draw_plan(0, ["pressure", "slow"], "depth", "small"))
    design, verdicts = design_for(recording.plan, recording.criteria), []
    with new_job(tmp_path / "site.helix", design) as job, Player(recording, speed=math.inf) as player:
        table = player.rig_table()
        assert table["rig"].pop("simulated")  # the ports alone must give it away
        with Recorder(job, parse_rig(table)) as recorder:
            assert recorder.connect() == {}
            recorder.start("P1")
            player.run(lambda line: verdicts.append(obey(recorder, line)), recorder.catch_up)
    assert verdicts[-1].simulated
    assert verdicts[-1].depth_m == pytest.approx(recording.truth.depth_m, abs=0.05)
