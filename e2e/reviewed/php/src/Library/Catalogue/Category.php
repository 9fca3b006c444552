<?php

declare(strict_types=1);

namespace Library\Catalogue;

class Category
{
    /**
     * Its length is at most 60.
     */
    public string $name;

    /**
     * @var list<Title>
     */
    public array $titles = [];

    public ?Category $parent = null;

    /**
     * @var list<Category>
     */
    public array $children = [];
}
