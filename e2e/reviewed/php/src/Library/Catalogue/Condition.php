<?php

declare(strict_types=1);

namespace Library\Catalogue;

enum Condition: string
{
    case NEW = "NEW";
    case GOOD = "GOOD";
    case WORN = "WORN";
    case LOST = "LOST";
}
