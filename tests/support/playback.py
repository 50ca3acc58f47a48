"""The simulator's bytes through the real decoders to the judge, without ports or a clock."""

from firmware_sim.instruments import instruments_for, play
from helixlog.instruments.rig import parse_rig
from helixlog.model import events as ev
from helixlog.model.crew_actions import parse_action
from helixlog.model.readings import Chunk
from helixlog.qc.judge import Judge
from helixlog.recorder.sequencer import Sequencer


def play_to_judge(scenario, source, design):
    keys = {each.name: {**each.rig_keys, "port": each.name} for each in instruments_for(source)}
    rig = parse_rig({"instruments": keys})
    quantities = {each.name: each.quantities for each in rig.instruments}
    sequencer, judge, unplugged = Sequencer(rig), Judge(design), set()
    judge.take([ev.Event.of(ev.Start("sim", tuple(ev.Equipment(n, "", q) for n, q in quantities.items())))])
    for tick, output in play(scenario, source):
        t_us = round(tick.t_s * 1e6)
        for name, data in output.items():
            if data:
                sequencer.take(Chunk(name, t_us - 100_000, t_us, data))
            elif data is None and name not in unplugged:
                unplugged.add(name)
                judge.take([ev.Event.of(ev.Gap(name, quantities[name], "unplugged"))])
        judge.take(sequencer.release(t_us))
        for line in tick.crew:
            word, _, rest = line.partition(" ")
            judge.take([ev.Event.of(ev.Finish() if word == "finish" else parse_action(word, rest))])
    return judge
