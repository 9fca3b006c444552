#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <vector>

namespace library::catalogue { class Copy; }

namespace library::lending {

class Fine;
class Member;

/// A copy in the hands of a member. It is open until the copy is returned.
class Loan {
public:
    virtual ~Loan() = default;

    virtual std::chrono::year_month_day renew(int days);
    virtual bool isOverdue(const std::chrono::year_month_day& today);

    std::chrono::year_month_day start{};
    std::chrono::year_month_day due{};
    std::optional<std::chrono::year_month_day> returned{};
    std::weak_ptr<Member> borrower{};
    std::shared_ptr<::library::catalogue::Copy> copy{};
    /// Belongs to this object alone.
    std::vector<std::shared_ptr<Fine>> fines{};
};

}  // namespace library::lending
