#include "library/lending/LendingDesk.h"

#include <stdexcept>

#include "library/lending/Branch.h"
#include "library/lending/Loan.h"

namespace library::lending {

std::shared_ptr<Loan> LendingDesk::lend([[maybe_unused]] const std::string& cardNumber, [[maybe_unused]] const std::string& barcode)
{
    throw std::logic_error("Not implemented");
}

void LendingDesk::giveBack([[maybe_unused]] const std::string& barcode)
{
    throw std::logic_error("Not implemented");
}

std::vector<std::shared_ptr<Loan>> LendingDesk::openLoans([[maybe_unused]] const std::string& cardNumber)
{
    throw std::logic_error("Not implemented");
}

}  // namespace library::lending
