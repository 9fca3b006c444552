from __future__ import annotations

from dataclasses import dataclass

from library.catalogue.age_rating import AgeRating
from library.catalogue.title import Title


@dataclass(kw_only=True, eq=False)
class Film(Title):
    minutes: int
    age_rating: AgeRating = AgeRating.ALL

    def loan_days(self) -> int:
        raise NotImplementedError
