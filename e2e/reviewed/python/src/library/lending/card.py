from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.lending.member import Member


@dataclass(kw_only=True, eq=False)
class Card:
    # Identifies its object. Its length is at most 16.
    number: str
    expires: datetime.date
    holder: Member
