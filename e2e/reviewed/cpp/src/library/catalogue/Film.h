#pragma once

#include "library/catalogue/AgeRating.h"
#include "library/catalogue/Title.h"

namespace library::catalogue {

class Category;
class Copy;
class Person;

class Film : public Title {
public:
    ~Film() override = default;

    int loanDays() override;

    int minutes{};
    AgeRating ageRating = AgeRating::ALL;
};

}  // namespace library::catalogue
