<?php

declare(strict_types=1);

namespace Library\Catalogue;

class Film extends Title
{
    public int $minutes;

    public \Library\Catalogue\AgeRating $ageRating = \Library\Catalogue\AgeRating::ALL;

    public function loanDays(): int
    {
        throw new \LogicException("Not implemented");
    }
}
