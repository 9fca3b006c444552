<?php

declare(strict_types=1);

namespace Library\Catalogue;

enum AgeRating: string
{
    case ALL = "ALL";
    case TEEN = "TEEN";
    case ADULT = "ADULT";
}
