from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING

from library.lending.lending_service import LendingService

if TYPE_CHECKING:
    from library.lending.branch import Branch
    from library.lending.loan import Loan


@dataclass(kw_only=True, eq=False)
class LendingDesk(LendingService):
    open_until: datetime.time
    branch: Branch

    def lend(self, card_number: str, barcode: str) -> Loan:
        raise NotImplementedError

    def give_back(self, barcode: str) -> None:
        raise NotImplementedError

    def open_loans(self, card_number: str) -> list[Loan]:
        raise NotImplementedError
