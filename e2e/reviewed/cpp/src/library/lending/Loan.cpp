#include "library/lending/Loan.h"

#include <stdexcept>

#include "library/catalogue/Copy.h"
#include "library/lending/Fine.h"
#include "library/lending/Member.h"

namespace library::lending {

std::chrono::year_month_day Loan::renew([[maybe_unused]] int days)
{
    throw std::logic_error("Not implemented");
}

bool Loan::isOverdue([[maybe_unused]] const std::chrono::year_month_day& today)
{
    throw std::logic_error("Not implemented");
}

}  // namespace library::lending
