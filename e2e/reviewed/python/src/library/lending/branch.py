from __future__ import annotations

from dataclasses import dataclass


@dataclass(kw_only=True, eq=False)
class Branch:
    # Identifies its object. Its length is at most 8.
    code: str
    # Its length is at most 100.
    name: str
