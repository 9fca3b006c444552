from __future__ import annotations

from dataclasses import dataclass

from library.catalogue.title import Title


@dataclass(kw_only=True, eq=False)
class Book(Title):
    # Its length is at most 13.
    isbn: str
    pages: int | None = None

    def loan_days(self) -> int:
        raise NotImplementedError
