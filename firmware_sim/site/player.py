"""Plays a recording on real ports against the clock, each readout as lines of text."""

import math
import time
from collections.abc import Callable
from contextlib import ExitStack
from threading import Event
from typing import Any, Self

from firmware_sim import frames, ports
from firmware_sim.instruments import MARKER_PERIOD_S, SIMULATED_MARKER
from firmware_sim.simulator import LONGEST_CATCH_UP_S, check_playing, make_port
from firmware_sim.site.files import fields, rig_table
from firmware_sim.site.machine import TICK_S
from firmware_sim.site.readouts import Row
from firmware_sim.site.recording import Recording


class Player:
    """A recording whose readouts' ports are open inside a `with` block. It is used as a Simulator is."""

    def __init__(self, recording: Recording, transport: str = "socket", speed: float = 1.0) -> None:
        check_playing(transport, speed)
        self.recording, self.transport, self.speed = recording, transport, speed
        self._ports: dict[str, ports.Port] = {}
        self._latest: dict[str, Row] = {}
        self._stopping = Event()

    def __enter__(self) -> Self:
        with ExitStack() as opened:
            for name in self.recording.setup.columns:
                self._ports[name] = make_port(self.transport, name, self._stopping, opened)
            self._opened = opened.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
        self._opened.close()

    def rig_table(self) -> dict[str, Any]:
        """The rig file that reads these ports."""
        urls = {name: port.url for name, port in self._ports.items()}
        return rig_table(self.recording.plan, self.recording.setup, urls)

    def run(self, crew: Callable[[str], None], pace: Callable[[], None] | None = None) -> None:
        """Play once the ports have clients, and hand each of the crew's lines to `crew`.

        `pace` is called before each line, and may block until the readings so far have been taken in.
        """
        self._await_clients()
        due, played_s = time.monotonic(), 0.0
        for fact in self.recording.facts:
            due = max(due + (fact.t_s - played_s) / self.speed, time.monotonic() - LONGEST_CATCH_UP_S)
            if self._stopping.wait(max(0.0, due - time.monotonic())):
                return
            if fact.t_s // MARKER_PERIOD_S > played_s // MARKER_PERIOD_S:
                for port in self._ports.values():
                    port.send(SIMULATED_MARKER)
            played_s = fact.t_s
            if isinstance(fact, Row):
                self._send(fact)
                continue
            if pace:
                pace()
            crew(fact.text)

    def idle(self) -> None:
        """Repeat the last readings until `stop`."""
        while not self._stopping.wait(TICK_S):
            for row in tuple(self._latest.values()):
                self._send(row)

    def stop(self) -> None:
        """End `run` and `idle`, from any thread and for good."""
        self._stopping.set()

    def _send(self, row: Row) -> None:
        self._latest[row.readout] = row
        self._ports[row.readout].send(frames.text_line(*fields(row)))

    def _await_clients(self) -> None:
        give_up_at = time.monotonic() + (math.inf if self.transport == "socket" else ports.PATIENCE_S)
        while [port for port in self._ports.values() if not port.ready()]:
            if time.monotonic() > give_up_at or self._stopping.wait(ports.POLL_S):
                return
