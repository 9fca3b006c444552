from __future__ import annotations

import datetime
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.catalogue.category import Category
    from library.catalogue.copy_ import Copy
    from library.catalogue.person import Person


@dataclass(kw_only=True, eq=False)
class Title(ABC):
    """A work that the library holds, in any number of copies."""

    # Its length is at most 200.
    name: str
    published: datetime.date | None = None
    keywords: list[str] = field(default_factory=list)
    # Never empty.
    creators: list[Person] = field(default_factory=list)
    # Belongs to this object alone.
    copies: list[Copy] = field(default_factory=list)
    category: Category | None = None

    @abstractmethod
    def loan_days(self) -> int:
        raise NotImplementedError
