#pragma once

namespace library::catalogue {

enum class AgeRating {
    ALL,
    TEEN,
    ADULT,
};

}  // namespace library::catalogue
