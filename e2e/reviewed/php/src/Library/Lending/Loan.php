<?php

declare(strict_types=1);

namespace Library\Lending;

/**
 * A copy in the hands of a member. It is open until the copy is returned.
 */
class Loan
{
    public \DateTimeImmutable $start;

    public \DateTimeImmutable $due;

    public ?\DateTimeImmutable $returned = null;

    public Member $borrower;

    public \Library\Catalogue\Copy $copy;

    /**
     * Belongs to this object alone.
     * @var list<Fine>
     */
    public array $fines = [];

    public function renew(int $days): \DateTimeImmutable
    {
        throw new \LogicException("Not implemented");
    }

    public function isOverdue(\DateTimeImmutable $today): bool
    {
        throw new \LogicException("Not implemented");
    }
}
