<?php

declare(strict_types=1);

namespace Library\Lending;

class Address
{
    /**
     * Its length is at most 100.
     */
    public string $street;

    /**
     * Its length is at most 10.
     */
    public string $postcode;

    /**
     * Its length is at most 60.
     */
    public string $town;
}
