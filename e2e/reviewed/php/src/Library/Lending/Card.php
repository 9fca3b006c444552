<?php

declare(strict_types=1);

namespace Library\Lending;

class Card
{
    /**
     * Identifies its object. Its length is at most 16.
     */
    public string $number;

    public \DateTimeImmutable $expires;

    public Member $holder;
}
