"""What the inclinometer and the sound meter read."""

import cmath
import math

from firmware_sim.site.machine import Machine, lean_deg
from firmware_sim.site.plan import Plan

NOISE_LIMIT_DBA = 65.0


class HeadInclinometer:
    """Two axes on the drive head. It shows the pile's lean only while the head is on the pile and still."""

    columns: tuple[str, ...] = ("tilt_x", "tilt_y")

    def __init__(self, plan: Plan) -> None:
        random = self._random = plan.random("tilt")
        self._direction = cmath.rect(1.0, random.uniform(0, math.tau))
        self._noise_deg, self._wobble_deg = random.uniform(0.005, 0.03), random.uniform(0.05, 0.3)
        self._noise = plan.noise("tilt")
        self._hangs_free = "hanging-head" in plan.effects
        self._hang = self._swing = 0j  # x and y as one complex number of degrees
        self._period_s, self._decay_s = random.uniform(1.5, 3.0), random.uniform(1.5, 6.0)
        self._moved_at_s, self._height_m, self._was_coupled = 0.0, 0.0, True

    def read(self, machine: Machine) -> tuple[float, ...]:
        tilt = self._direction * lean_deg(machine.plan, machine.tip_m)
        if machine.is_coupled:
            tilt += cmath.rect(self._wobble_deg * machine.flow, math.tau * machine.turns)
        elif self._hangs_free:
            tilt = self._hanging(machine)
        self._was_coupled = machine.is_coupled
        tilt += self._noise_deg * complex(self._noise(), self._noise())
        return round(100 * tilt.real) / 100, round(100 * tilt.imag) / 100

    def _hanging(self, machine: Machine) -> complex:
        """The head hangs plumb, or where its hoses pull it, and swings each time that the boom moves."""
        uniform = self._random.uniform
        if self._was_coupled:
            self._hang = cmath.rect(uniform(0, self._random.choice((0.3, 4.0))), uniform(0, math.tau))
            self._swing = cmath.rect(uniform(0.2, 2.5), uniform(0, math.tau))
        if machine.free_height_m != self._height_m:
            self._height_m, self._moved_at_s = machine.free_height_m, machine.t_s
        left = math.exp((self._moved_at_s - machine.t_s) / self._decay_s)
        return self._hang + self._swing * left * math.sin(math.tau * machine.t_s / self._period_s)


class HandInclinometer:
    """A level of one axis or two. Off the shaft it is carried about, or lies still at any angle."""

    def __init__(self, plan: Plan) -> None:
        random = self._random = plan.random("tilt")
        self._direction = cmath.rect(1.0, random.uniform(0, math.tau))
        self._noise = plan.noise("tilt")
        self.columns: tuple[str, ...] = random.choice((("angle",), ("tilt_x", "tilt_y")))
        self._was_on_shaft, self._settles_at_s, self._lying = False, 0.0, self._anywhere()

    def read(self, machine: Machine) -> tuple[float, ...]:
        if machine.is_level_on_shaft != self._was_on_shaft:
            self._was_on_shaft, self._lying = machine.is_level_on_shaft, self._anywhere()
            self._settles_at_s = machine.t_s + self._random.uniform(0.5, 1.5)
        tilt = self._direction * lean_deg(machine.plan, machine.tip_m) if self._was_on_shaft else self._lying
        shake_deg = 4.0 if machine.t_s < self._settles_at_s else 0.03 if self._was_on_shaft else 0.01
        tilt += shake_deg * complex(self._noise(), self._noise())
        if len(self.columns) == 1:
            return (round(90 - abs(tilt), 2),)
        return round(tilt.real, 2), round(tilt.imag, 2)

    def _anywhere(self) -> complex:
        """Nearly upright, which could be taken for a reading, or propped up, or flat."""
        least_deg, most_deg = self._random.choice(((0, 3), (3, 40), (80, 89)))
        return cmath.rect(self._random.uniform(least_deg, most_deg), self._random.uniform(0, math.tau))


class SoundMeter:
    """The engine is louder the harder it works, but stays under the limit."""

    columns: tuple[str, ...] = ("sound",)

    def __init__(self, plan: Plan) -> None:
        random = self._random = plan.random("sound")
        self._idle_dBA, self._driving_dBA = random.uniform(44, 52), NOISE_LIMIT_DBA - random.uniform(2, 8)
        self._rated_Nm = plan.ground.peak_Nm(plan.depth_m)

    def read(self, machine: Machine) -> tuple[float, ...]:
        working_dBA = self._driving_dBA - 3 * (1 - min(1.0, machine.torque_Nm / self._rated_Nm))
        level_dBA = self._idle_dBA + (working_dBA - self._idle_dBA) * abs(machine.flow)
        if not machine.is_coupled and self._random.random() < 0.02:
            level_dBA += self._random.uniform(10, 25)  # a hammer on the pin
        return (round(self._random.gauss(level_dBA, 0.7), 1),)
