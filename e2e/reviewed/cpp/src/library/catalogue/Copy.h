#pragma once

#include <memory>
#include <string>

#include "library/catalogue/Condition.h"

namespace library::lending { class Branch; }

namespace library::catalogue {

class Title;

/// One physical item.
class Copy {
public:
    virtual ~Copy() = default;

    /// Identifies its object. Its length is at most 20.
    std::string barcode{};
    Condition condition = Condition::GOOD;
    long double price{};
    std::weak_ptr<Title> title{};
    std::shared_ptr<::library::lending::Branch> home{};
};

}  // namespace library::catalogue
