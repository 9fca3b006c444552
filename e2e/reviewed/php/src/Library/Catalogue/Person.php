<?php

declare(strict_types=1);

namespace Library\Catalogue;

class Person
{
    /**
     * Its length is at most 100.
     */
    public string $name;

    public ?\DateTimeImmutable $born = null;
}
