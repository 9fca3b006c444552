<?php

declare(strict_types=1);

namespace Library\Catalogue;

/**
 * One physical item.
 */
class Copy
{
    /**
     * Identifies its object. Its length is at most 20.
     */
    public string $barcode;

    public \Library\Catalogue\Condition $condition = \Library\Catalogue\Condition::GOOD;

    public string $price;

    public \Library\Catalogue\Title $title;

    public \Library\Lending\Branch $home;
}
