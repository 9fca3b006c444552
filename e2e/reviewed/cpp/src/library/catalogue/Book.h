#pragma once

#include <optional>
#include <string>

#include "library/catalogue/Title.h"

namespace library::catalogue {

class Category;
class Copy;
class Person;

class Book : public Title {
public:
    ~Book() override = default;

    int loanDays() override;

    /// Its length is at most 13.
    std::string isbn{};
    std::optional<int> pages{};
};

}  // namespace library::catalogue
