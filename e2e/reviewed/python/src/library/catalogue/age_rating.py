from __future__ import annotations

from enum import Enum


class AgeRating(Enum):
    ALL = "ALL"
    TEEN = "TEEN"
    ADULT = "ADULT"
