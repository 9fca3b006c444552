<?php

declare(strict_types=1);

namespace Library\Lending;

class Branch
{
    /**
     * Identifies its object. Its length is at most 8.
     */
    public string $code;

    /**
     * Its length is at most 100.
     */
    public string $name;
}
