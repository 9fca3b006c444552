#pragma once

#include <chrono>
#include <memory>

namespace library::catalogue { class Title; }

namespace library::lending {

class Member;

class Reservation {
public:
    virtual ~Reservation() = default;

    std::chrono::local_seconds placed{};
    std::weak_ptr<Member> member{};
    std::shared_ptr<::library::catalogue::Title> reserved{};
};

}  // namespace library::lending
