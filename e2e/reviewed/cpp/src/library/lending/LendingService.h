#pragma once

#include <memory>
#include <string>
#include <vector>

namespace library::lending {

class Loan;

class LendingService {
public:
    virtual ~LendingService() = default;

    virtual std::shared_ptr<Loan> lend(const std::string& cardNumber, const std::string& barcode) = 0;
    virtual void giveBack(const std::string& barcode) = 0;
    virtual std::vector<std::shared_ptr<Loan>> openLoans(const std::string& cardNumber) = 0;

protected:
    LendingService() = default;
};

}  // namespace library::lending
