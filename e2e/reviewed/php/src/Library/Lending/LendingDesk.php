<?php

declare(strict_types=1);

namespace Library\Lending;

class LendingDesk implements LendingService
{
    public string $openUntil;

    public \Library\Lending\Branch $branch;

    public function lend(string $cardNumber, string $barcode): Loan
    {
        throw new \LogicException("Not implemented");
    }

    public function giveBack(string $barcode): void
    {
        throw new \LogicException("Not implemented");
    }

    /**
     * @return list<Loan>
     */
    public function openLoans(string $cardNumber): array
    {
        throw new \LogicException("Not implemented");
    }
}
