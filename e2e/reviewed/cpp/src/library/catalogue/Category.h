#pragma once

#include <memory>
#include <string>
#include <vector>

namespace library::catalogue {

class Title;

class Category {
public:
    virtual ~Category() = default;

    /// Its length is at most 60.
    std::string name{};
    std::vector<std::shared_ptr<Title>> titles{};
    std::weak_ptr<Category> parent{};
    std::vector<std::shared_ptr<Category>> children{};
};

}  // namespace library::catalogue
