"""What a doctor says: one line for each thing that it looked at, with the cure if it is wrong."""

from dataclasses import dataclass

from xlgeo.language import say

PASSED, FAILED, NOTED = "ok", "FAIL", "note"


@dataclass(frozen=True)
class Finding:
    status: str
    text: str
    cure: str = ""

    def __str__(self) -> str:
        return f"{self.status:<5}{self.text}" + ("\n     " + say("Cure: {cure}", cure=self.cure) if self.cure else "")


def check(sound: bool, good: str, bad: str, cure: str, status: str = FAILED) -> Finding:
    return Finding(PASSED, good) if sound else Finding(status, bad, cure)
