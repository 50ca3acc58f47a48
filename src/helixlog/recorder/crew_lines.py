"""Does to a recorder what a line from the crew says: `mark 2.5`, `section`, `finish`."""

from helixlog.model.crew_actions import parse_action, split_line
from helixlog.model.verdict import Verdict
from helixlog.recorder.recorder import Recorder


def obey(recorder: Recorder, line: str) -> Verdict | None:
    """Returns the verdict if the line was `finish`."""
    word, rest = split_line(line)
    if word == "finish":
        return recorder.finish()
    if word == "undo":
        recorder.undo()
    elif word:
        recorder.act(parse_action(word, rest))
    return None
