#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <vector>

#include "library/lending/LendingService.h"

namespace library::lending {

class Branch;
class Loan;

class LendingDesk : public virtual LendingService {
public:
    ~LendingDesk() override = default;

    std::shared_ptr<Loan> lend(const std::string& cardNumber, const std::string& barcode) override;
    void giveBack(const std::string& barcode) override;
    std::vector<std::shared_ptr<Loan>> openLoans(const std::string& cardNumber) override;

    std::chrono::seconds openUntil{};
    std::shared_ptr<Branch> branch{};
};

}  // namespace library::lending
