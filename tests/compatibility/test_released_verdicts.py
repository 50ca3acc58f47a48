"""Piles that the release misjudged, and that were signed so. The file is never written again.

format-1-recordings.helix was written and signed by the release, from two of tests/data/recordings.
bad-frozen-torque passed at 7.7 kN·m and was accepted; good-height-1hz-fetch was incomplete and was rejected.
"""

import json
import shutil
from pathlib import Path

import pytest

from support.exports import run
from support.later_judge import install_later_judge, with_checks

BAD, GOOD = "bad-frozen-torque", "good-height-1hz-fetch"


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setenv("HELIXLOG_PIN", "2468")
    return Path(shutil.copy(Path(__file__).with_name("format-1-recordings.helix"), tmp_path))


def status(path, capsys):
    capsys.readouterr()
    assert run("status", path, "--json") == 0
    return {pile["id"]: pile for pile in json.loads(capsys.readouterr().out)["piles"]}


def test_the_signatures_hold(path, capsys):
    piles = status(path, capsys)
    assert [(piles[name]["decision"], piles[name]["sign_off"]["verdict"]) for name in (BAD, GOOD)] == [
        ("accept", "pass"),
        ("reject", "incomplete"),
    ]
    assert run("verify", path) == 0


def test_todays_judge_puts_both_before_the_supervisor(path, capsys):
    piles = status(path, capsys)
    assert piles[BAD]["verdict_change"]["today"] in ("fail", "incomplete")
    assert piles[GOOD]["verdict_change"]["today"] == "pass"


def test_a_changed_verdict_waits_until_it_is_signed_again(path, monkeypatch, capsys):
    install_later_judge(monkeypatch, {BAD: with_checks("incomplete", capacity="not-assessed")})
    before = path.read_bytes()
    change = status(path, capsys)[BAD]["verdict_change"]
    assert (change["signed"], change["today"]) == ("pass", "incomplete")
    assert change["signed_final_torque_kNm"] == pytest.approx(7.7, abs=0.05)
    assert (run("verify", path), path.read_bytes()) == (0, before)
    assert f"VERDICT CHANGED pile {BAD}" in capsys.readouterr().out
    assert run("sign", path, BAD, "--as", "Supervisor", "--reject", "--reason", "Frozen torque") == 0
    assert (status(path, capsys)[BAD]["verdict_change"], run("verify", path)) == (None, 0)
