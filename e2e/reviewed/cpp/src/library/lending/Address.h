#pragma once

#include <string>

namespace library::lending {

class Address {
public:
    virtual ~Address() = default;

    /// Its length is at most 100.
    std::string street{};
    /// Its length is at most 10.
    std::string postcode{};
    /// Its length is at most 60.
    std::string town{};
};

}  // namespace library::lending
