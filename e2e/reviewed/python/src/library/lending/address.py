from __future__ import annotations

from dataclasses import dataclass


@dataclass(kw_only=True, eq=False)
class Address:
    # Its length is at most 100.
    street: str
    # Its length is at most 10.
    postcode: str
    # Its length is at most 60.
    town: str
