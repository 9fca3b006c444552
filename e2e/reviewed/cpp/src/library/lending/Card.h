#pragma once

#include <chrono>
#include <memory>
#include <string>

namespace library::lending {

class Member;

class Card {
public:
    virtual ~Card() = default;

    /// Identifies its object. Its length is at most 16.
    std::string number{};
    std::chrono::year_month_day expires{};
    std::weak_ptr<Member> holder{};
};

}  // namespace library::lending
