#include "library/catalogue/Book.h"

#include <stdexcept>

#include "library/catalogue/Category.h"
#include "library/catalogue/Copy.h"
#include "library/catalogue/Person.h"

namespace library::catalogue {

int Book::loanDays()
{
    throw std::logic_error("Not implemented");
}

}  // namespace library::catalogue
