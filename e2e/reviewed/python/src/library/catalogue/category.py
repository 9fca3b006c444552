from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.catalogue.title import Title


@dataclass(kw_only=True, eq=False)
class Category:
    # Its length is at most 60.
    name: str
    titles: list[Title] = field(default_factory=list)
    parent: Category | None = None
    children: list[Category] = field(default_factory=list)
