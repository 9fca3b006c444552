<?php

declare(strict_types=1);

namespace Library\Lending;

class Member
{
    /**
     * Its length is at most 100.
     */
    public string $name;

    /**
     * Its length is at most 254.
     */
    public ?string $email = null;

    public \DateTimeImmutable $joined;

    public bool $active = true;

    public \Library\Lending\Address $address;

    public ?\Library\Lending\Card $card = null;

    /**
     * @var list<Loan>
     */
    public array $loans = [];

    /**
     * @var list<\Library\Catalogue\Title>
     */
    public array $reserved = [];

    public function mayBorrow(): bool
    {
        throw new \LogicException("Not implemented");
    }
}
