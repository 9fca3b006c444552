<?php

declare(strict_types=1);

namespace Library\Lending;

class Reservation
{
    public \DateTimeImmutable $placed;

    public \Library\Lending\Member $member;

    public \Library\Catalogue\Title $reserved;
}
