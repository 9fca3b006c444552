#pragma once

#include <memory>

namespace library::lending {

class Loan;

class Fine {
public:
    virtual ~Fine() = default;

    long double amount{};
    long double discount = 0.0L;
    bool paid = false;
    std::weak_ptr<Loan> loan{};
};

}  // namespace library::lending
