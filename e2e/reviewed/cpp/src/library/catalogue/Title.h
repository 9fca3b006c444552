#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace library::catalogue {

class Category;
class Copy;
class Person;

/// A work that the library holds, in any number of copies.
class Title {
public:
    virtual ~Title() = 0;

    virtual int loanDays() = 0;

    /// Its length is at most 200.
    std::string name{};
    std::optional<std::chrono::year_month_day> published{};
    std::vector<std::string> keywords{};
    /// Never empty.
    std::vector<std::shared_ptr<Person>> creators{};
    /// Belongs to this object alone.
    std::vector<std::shared_ptr<Copy>> copies{};
    std::weak_ptr<Category> category{};
};

}  // namespace library::catalogue
