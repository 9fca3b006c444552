#pragma once

#include <string>

namespace library::lending {

class Branch {
public:
    virtual ~Branch() = default;

    /// Identifies its object. Its length is at most 8.
    std::string code{};
    /// Its length is at most 100.
    std::string name{};
};

}  // namespace library::lending
