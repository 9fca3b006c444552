<?php

declare(strict_types=1);

namespace Library\Catalogue;

class Book extends Title
{
    /**
     * Its length is at most 13.
     */
    public string $isbn;

    public ?int $pages = null;

    public function loanDays(): int
    {
        throw new \LogicException("Not implemented");
    }
}
