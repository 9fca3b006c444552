#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace library::catalogue {

class Person {
public:
    virtual ~Person() = default;

    /// Its length is at most 100.
    std::string name{};
    std::optional<std::chrono::year_month_day> born{};
};

}  // namespace library::catalogue
