<?php

declare(strict_types=1);

namespace Library\Catalogue;

/**
 * A work that the library holds, in any number of copies.
 */
abstract class Title
{
    /**
     * Its length is at most 200.
     */
    public string $name;

    public ?\DateTimeImmutable $published = null;

    /**
     * @var list<string>
     */
    public array $keywords = [];

    /**
     * Never empty.
     * @var list<Person>
     */
    public array $creators = [];

    /**
     * Belongs to this object alone.
     * @var list<Copy>
     */
    public array $copies = [];

    public ?\Library\Catalogue\Category $category = null;

    abstract public function loanDays(): int;
}
