from __future__ import annotations

import decimal
from dataclasses import dataclass
from typing import TYPE_CHECKING

from library.catalogue.condition import Condition

if TYPE_CHECKING:
    from library.catalogue.title import Title
    from library.lending.branch import Branch


@dataclass(kw_only=True, eq=False)
class Copy:
    """One physical item."""

    # Identifies its object. Its length is at most 20.
    barcode: str
    condition: Condition = Condition.GOOD
    price: decimal.Decimal
    title: Title
    home: Branch
