#include "library/catalogue/Title.h"

#include <stdexcept>

#include "library/catalogue/Category.h"
#include "library/catalogue/Copy.h"
#include "library/catalogue/Person.h"

namespace library::catalogue {

Title::~Title() = default;

}  // namespace library::catalogue
