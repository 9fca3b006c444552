from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from library.lending.loan import Loan


class LendingService(ABC):

    @abstractmethod
    def lend(self, card_number: str, barcode: str) -> Loan:
        raise NotImplementedError

    @abstractmethod
    def give_back(self, barcode: str) -> None:
        raise NotImplementedError

    @abstractmethod
    def open_loans(self, card_number: str) -> list[Loan]:
        raise NotImplementedError
