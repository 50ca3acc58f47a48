"""A seeded model of an untidy site, whose truth is known: a rig, the ground, a crew and instruments.

    recording = install(draw_plan(seed=12, effects=["jog", "lag"]))

`plan` draws what will happen, `crew` works the `machine` through the `ground`, and `readouts` report what
their `sensors` make of it. The sizes are engineering estimates; none was measured on a rig.
"""
