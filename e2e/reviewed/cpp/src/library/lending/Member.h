#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace library::catalogue { class Title; }

namespace library::lending {

class Address;
class Card;
class Loan;

class Member {
public:
    virtual ~Member() = default;

    virtual bool mayBorrow();

    /// Its length is at most 100.
    std::string name{};
    /// Its length is at most 254.
    std::optional<std::string> email{};
    std::chrono::year_month_day joined{};
    bool active = true;
    std::shared_ptr<Address> address{};
    std::shared_ptr<Card> card{};
    std::vector<std::shared_ptr<Loan>> loans{};
    std::vector<std::shared_ptr<::library::catalogue::Title>> reserved{};
};

}  // namespace library::lending
