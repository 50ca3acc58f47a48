"""Plays a scenario's bytes on real ports, against the clock."""

import math
import sys
import time
from collections.abc import Callable, Collection, Sequence
from contextlib import ExitStack
from copy import deepcopy
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, RLock
from typing import Any, Self

from firmware_sim import ports
from firmware_sim.answering import Answerer, shortest_poll_s
from firmware_sim.choice import choose
from firmware_sim.instruments import Output, SimInstrument, transmit
from firmware_sim.modbus_instruments import DRIVE_HEAD
from firmware_sim.rig import TICKS_PER_S, drive, stand_still
from firmware_sim.scenarios import Scenario

TRANSPORTS = ("socket",) if sys.platform == "win32" else ("socket", "pty")
TICKS_PER_PACE = TICKS_PER_S // 2
TICKS_PER_POLL = 2  # the most that a fast rig moves between two readings of a polled instrument
LONGEST_CATCH_UP_S = 0.1
ANSWER_WITHIN_S = 0.0005


def check_playing(transport: str, speed: float) -> None:
    """Raises ValueError unless a rig can be played on this kind of port at this speed."""
    if transport not in TRANSPORTS:
        raise ValueError(f"no transport {transport!r} on this system; choose from {', '.join(TRANSPORTS)}")
    if not speed > 0:
        raise ValueError(f"the speed must be above 0, not {speed:g}")


def make_port(transport: str, name: str, stopping: Event, opened: ExitStack) -> ports.Port:
    """A port that is plugged in until `opened` closes."""
    port: ports.Port = ports.SocketPort(stopping)
    if sys.platform != "win32" and transport == "pty":
        folder = opened.enter_context(TemporaryDirectory(prefix="firmware_sim-"))
        port = ports.PtyPort(stopping, Path(folder, name))
    port.plug()
    opened.callback(port.unplug)
    return port


class Simulator:
    """A rig whose instruments' ports are open inside a `with` block.

    `instruments` are driver names; each replaces the usual instrument that does its job.
    """

    def __init__(
        self,
        scenario: Scenario,
        depth_source: str = "depth",
        transport: str = "socket",
        speed: float = 1.0,
        instruments: Sequence[str] = (),
    ) -> None:
        check_playing(transport, speed)
        self.scenario = scenario
        self.depth_source = depth_source
        self.transport = transport
        self.speed = speed
        self.on_sent: Callable[[Output], None] = lambda _: None  # each tick's bytes, for counting them
        self._instruments = choose(depth_source, instruments)
        self._last_tick = next(drive(scenario, depth_source))
        self._ports: dict[str, ports.Port] = {}
        self._answerer = Answerer(self._instruments, self._ports)
        self._playing = RLock()  # held by whichever thread is using the ports
        self._run_wanted = Event()
        self._stopping = Event()

    def __enter__(self) -> Self:
        with ExitStack() as opened:
            for name in dict.fromkeys(each.port_name for each in self._instruments):
                self._ports[name] = make_port(self.transport, name, self._stopping, opened)
            self._opened = opened.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        with self._playing:
            self._opened.close()

    def rig_table(self) -> dict[str, Any]:
        """The rig file that reads these ports."""
        table: dict[str, Any] = {
            "rig": {"name": f"Simulated rig ({self.scenario.name})", "simulated": True},
            "instruments": {each.name: self._rig_keys(each) for each in self._instruments},
        }
        for each in self._instruments:
            if each.rig_keys["driver"] == "keller-s30-modbus":
                table["drive_head"] = deepcopy(DRIVE_HEAD) | {"calibrated_on": each.rig_keys["calibrated_on"]}
        return table

    def run(self, crew: Callable[[str], None], pace: Callable[[], None] | None = None) -> None:
        """Drive the pile once the ports have clients, and hand each of the crew's lines to `crew`.

        `pace` is called every half second of rig time and before each line; it may block to slow the rig.
        """
        self._run_wanted.set()
        with self._playing:
            self._run_wanted.clear()
            self._await_clients(self._ports, math.inf if self.transport == "socket" else ports.PATIENCE_S)
            self._drive(crew, pace or (lambda: None))

    def move_on(self, scenario: Scenario) -> None:
        """Stand the rig at another pile, with its tip on the ground."""
        with self._playing:
            self.scenario, self._last_tick = scenario, next(drive(scenario, self.depth_source))

    def idle(self, until: Callable[[], object] = lambda: False) -> None:
        """Send readings of the rig at rest, in real time. Another thread's `run` or `stop` ends it too."""
        with self._playing:
            for tick, output in transmit(stand_still(self._last_tick), self._instruments):
                if self._run_wanted.is_set() or self._stopping.is_set() or until():
                    return
                self._last_tick = tick
                self._send(output)
                self._wait_until(time.monotonic() + 1 / TICKS_PER_S)

    @property
    def is_stopped(self) -> bool:
        return self._stopping.is_set()

    def stop(self) -> None:
        """End `run` and `idle`, from any thread and for good: later calls return at once."""
        self._stopping.set()

    def _rig_keys(self, instrument: SimInstrument) -> dict[str, Any]:
        keys = {**instrument.rig_keys, "port": self._ports[instrument.port_name].url}
        if self.speed > 1 and (shortest_s := shortest_poll_s(instrument)):
            keys["poll_interval_s"] = max(shortest_s, 1 / TICKS_PER_S / self.speed)
        return keys

    def _drive(self, crew: Callable[[str], None], pace: Callable[[], None]) -> None:
        due = time.monotonic()
        for tick, output in transmit(drive(self.scenario, self.depth_source), self._instruments):
            if self._wait_until(due):
                return
            self._last_tick = tick
            self._send(output)
            if self.speed > 1 and tick.index % TICKS_PER_POLL == 0:
                self._await_polls()
            if (tick.index + 1) % TICKS_PER_PACE == 0:
                pace()
            for line in tick.crew:
                pace()
                crew(line)
            # After a hold-up the rig goes on at its speed, rather than racing to make up the time.
            due = max(due + 1 / TICKS_PER_S / self.speed, time.monotonic() - LONGEST_CATCH_UP_S)

    def _wait_until(self, due: float) -> bool:
        """Answer requests meanwhile. True if stopped."""
        step_s = ANSWER_WITHIN_S if self._answerer.instruments else math.inf
        while True:
            self._answerer.answer(self._last_tick)
            left_s = max(0.0, due - time.monotonic())
            if self._stopping.wait(min(left_s, step_s)) or left_s <= step_s:
                return self._stopping.is_set()

    def _await_polls(self) -> None:
        """Requests come in real time, and a fast rig would outrun them."""
        self._answerer.expect_polls()
        give_up_at = time.monotonic() + ports.PATIENCE_S
        while self._answerer.is_waiting:
            if self._wait_until(time.monotonic() + ANSWER_WITHIN_S) or time.monotonic() > give_up_at:
                self._answerer.give_up()

    def _send(self, output: Output) -> None:
        for name, port in self._ports.items():
            parts = [output[each.name] for each in self._instruments if each.port_name == name]
            if None in parts:
                port.unplug()
                continue
            if not port.plugged:
                port.plug()
                if self.speed > 1:  # clients reconnect in real time, and a fast rig would be done by then
                    self._await_clients([name], ports.PATIENCE_S)
            port.send(b"".join(filter(None, parts)))
        self.on_sent(output)

    def _await_clients(self, names: Collection[str], limit_s: float) -> None:
        give_up_at = time.monotonic() + limit_s
        while [name for name in names if not self._ports[name].ready()]:
            if time.monotonic() > give_up_at or self._wait_until(time.monotonic() + ports.POLL_S):
                return
