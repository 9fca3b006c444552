#pragma once

namespace library::catalogue {

enum class Condition {
    NEW,
    GOOD,
    WORN,
    LOST,
};

}  // namespace library::catalogue
