"""Regenerates docs/images/phases.png: the end of a simulated pile, with the phases that the judge found."""

from itertools import groupby
from pathlib import Path

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QApplication

from firmware_sim.site.plan import draw_plan
from firmware_sim.site.readouts import Row
from firmware_sim.site.recording import install
from helixlog.qc.depth.phase import Phase
from support.site import Tablet

SEED, EFFECTS, LAST_S = 4, ("ripple", "held-windup", "stall", "jog"), 150
SHADES = {
    Phase.DRIVING: ("Driving: the only torque that counts", "#bfe3c0"),
    Phase.WIND_UP: ("Winding up or unwinding", "#fff0b3"),
    Phase.STALL: ("Stall", "#f5b8b1"),
    Phase.HELD: ("Held by the brake", "#c9d8f5"),
    Phase.REST: ("Rest", "#ececec"),
}


def main():
    application = QApplication([])
    recording = install(draw_plan(SEED, EFFECTS, "depth", "small"))
    tablet = Tablet(recording.plan, recording.setup, recording.criteria)
    tablet.take(recording.facts)
    installation = tablet.judge._estimator.installation(is_finished=True)
    readout = next(name for name, columns in recording.setup.columns.items() if "torque" in columns[0])
    rows = [fact for fact in recording.facts if isinstance(fact, Row) and fact.readout == readout]
    times_s = np.array([row.t_s for row in rows])
    torques_kNm = np.array([row.values[0] for row in rows]) / 1000

    pg.setConfigOptions(background="w", foreground="k", antialias=True)
    window = pg.GraphicsLayoutWidget(size=(1100, 420))
    legend = pg.LegendItem(colCount=len(SHADES), labelTextSize="10pt")
    window.addItem(legend, row=0, col=0)
    plot = window.addPlot(row=1, col=0, labels={"left": "Torque (kN·m)", "bottom": "Time (s)"})
    for name, colour in SHADES.values():
        legend.addItem(pg.BarGraphItem(x=[0], height=[0], width=0, brush=colour, pen=None), name)
    frame, frame_times_s = 0, [*times_s[:: installation.habits.ticks_per_frame], times_s[-1]]
    for phase, run in groupby(installation.phases):
        start, frame = frame, frame + len(list(run))
        if phase in SHADES:
            span_s = (frame_times_s[start], frame_times_s[frame])
            plot.addItem(
                pg.LinearRegionItem(span_s, brush=SHADES[phase][1], pen=pg.mkPen(None), movable=False)
            )
    plot.plot(times_s, torques_kNm, pen=pg.mkPen("k", width=1.2)).setZValue(1)
    plot.setXRange(times_s[-1] - LAST_S, times_s[-1], padding=0)
    plot.hideButtons()
    window.show()
    application.processEvents()
    window.grab().save(str(Path(__file__).parents[2] / "docs" / "images" / "phases.png"))


if __name__ == "__main__":
    main()
