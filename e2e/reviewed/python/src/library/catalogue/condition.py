from __future__ import annotations

from enum import Enum


class Condition(Enum):
    NEW = "NEW"
    GOOD = "GOOD"
    WORN = "WORN"
    LOST = "LOST"
