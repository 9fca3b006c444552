from __future__ import annotations

import decimal
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.lending.loan import Loan


@dataclass(kw_only=True, eq=False)
class Fine:
    amount: decimal.Decimal
    discount: decimal.Decimal = decimal.Decimal("0")
    paid: bool = False
    loan: Loan
