from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.catalogue.title import Title
    from library.lending.member import Member


@dataclass(kw_only=True, eq=False)
class Reservation:
    placed: datetime.datetime
    member: Member
    reserved: Title
