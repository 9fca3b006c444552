from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.catalogue.copy_ import Copy
    from library.lending.fine import Fine
    from library.lending.member import Member


@dataclass(kw_only=True, eq=False)
class Loan:
    """A copy in the hands of a member. It is open until the copy is returned."""

    start: datetime.date
    due: datetime.date
    returned: datetime.date | None = None
    borrower: Member
    copy: Copy
    # Belongs to this object alone.
    fines: list[Fine] = field(default_factory=list)

    def renew(self, days: int) -> datetime.date:
        raise NotImplementedError

    def is_overdue(self, today: datetime.date) -> bool:
        raise NotImplementedError
