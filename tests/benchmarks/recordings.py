"""Plays the recordings with a known truth to `helixlog record` in real time, and lists the verdicts.

python tests/benchmarks/recordings.py [PILE...]
"""

import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parents[1]))

from helixlog.jobs.job import Job
from helixlog.model.events import Gap
from support.jobs import Wire, command
from support.recordings import CASES


def play(case, one_starts_at_a_time):
    """The pile's verdict, and how many gaps it has. A gap means that this machine fell behind."""
    moments = case.moments()
    with TemporaryDirectory() as folder, Wire() as wire:
        job_path, rig_path = Path(folder, "job.helix"), Path(folder, "rig.toml")
        with one_starts_at_a_time:
            case.new_job(job_path).close()
            rig_path.write_text(case.rig_text(wire.url), encoding="utf-8")
            words = command("record", job_path, "--rig", rig_path, "--pile", case.pile)
            process = subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            process.stdout.readline()
        with process:
            began_s = time.monotonic()
            for t_s, sent, crew_lines in moments:
                time.sleep(max(0.0, began_s + t_s - time.monotonic()))
                wire.send(sent)
                for line in crew_lines:
                    print(line, file=process.stdin, flush=True)
            process.communicate("finish\n", timeout=120)
        with Job.open(job_path) as job:
            gap_count = sum(isinstance(event.action, Gap) for event in job.events(case.pile))
            return job.verdict(case.pile), gap_count


def main():
    cases = [CASES[name] for name in sys.argv[1:] or CASES]
    with ThreadPoolExecutor(len(cases)) as pool:
        results = list(pool.map(partial(play, one_starts_at_a_time=threading.Lock()), cases))
    print(f"{'Pile':28}{'Verdict':12}{'Depth m':>8}{'Final N·m':>11}{'Gaps':>6}")
    right_count = 0
    for case, (verdict, gap_count) in zip(cases, results, strict=True):
        is_right = verdict.status in case.right_verdicts
        right_count += is_right
        figures = f"{verdict.depth_m or 0:8.2f}{verdict.final_torque_Nm or 0:11.0f}{gap_count:6}"
        print(f"{case.pile:28}{verdict.status:12}{figures}{'' if is_right else '  WRONG'}")
    print(f"{right_count} of {len(cases)} verdicts are right")
    return int(right_count < len(cases))


if __name__ == "__main__":
    sys.exit(main())
