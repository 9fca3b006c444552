from __future__ import annotations

import datetime
from dataclasses import dataclass


@dataclass(kw_only=True, eq=False)
class Person:
    # Its length is at most 100.
    name: str
    born: datetime.date | None = None
