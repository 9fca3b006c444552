<?php

declare(strict_types=1);

namespace Library\Lending;

class Fine
{
    public string $amount;

    public string $discount = "0";

    public bool $paid = false;

    public \Library\Lending\Loan $loan;
}
