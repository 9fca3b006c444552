<?php

declare(strict_types=1);

namespace Library\Lending;

interface LendingService
{
    public function lend(string $cardNumber, string $barcode): Loan;

    public function giveBack(string $barcode): void;

    /**
     * @return list<Loan>
     */
    public function openLoans(string $cardNumber): array;
}
