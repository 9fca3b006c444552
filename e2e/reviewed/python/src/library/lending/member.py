from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.catalogue.title import Title
    from library.lending.address import Address
    from library.lending.card import Card
    from library.lending.loan import Loan


@dataclass(kw_only=True, eq=False)
class Member:
    # Its length is at most 100.
    name: str
    # Its length is at most 254.
    email: str | None = None
    joined: datetime.date
    active: bool = True
    address: Address
    card: Card | None = None
    loans: list[Loan] = field(default_factory=list)
    reserved: list[Title] = field(default_factory=list)

    def may_borrow(self) -> bool:
        raise NotImplementedError
