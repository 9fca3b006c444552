#include "library/catalogue/Film.h"

#include <stdexcept>

#include "library/catalogue/AgeRating.h"
#include "library/catalogue/Category.h"
#include "library/catalogue/Copy.h"
#include "library/catalogue/Person.h"

namespace library::catalogue {

int Film::loanDays()
{
    throw std::logic_error("Not implemented");
}

}  // namespace library::catalogue
