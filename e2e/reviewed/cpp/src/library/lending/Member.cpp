#include "library/lending/Member.h"

#include <stdexcept>

#include "library/catalogue/Title.h"
#include "library/lending/Address.h"
#include "library/lending/Card.h"
#include "library/lending/Loan.h"

namespace library::lending {

bool Member::mayBorrow()
{
    throw std::logic_error("Not implemented");
}

}  // namespace library::lending
