#pragma once

#include "core/device/place.h"
#include "core/device/write_report.h"
#include <functional>
#include <memory>

namespace lackmus {

class Device;
class LineOwner;

/// The right to write at some places of one line. Every write needs one. Copies share it, and it
/// ends with the last of them, or with `release`.
class Claim
{
public:
    /// One that covers nothing.
    Claim() = default;

    [[nodiscard]] bool covers(const LineOwner& line, const Place& place) const;
    /// For work that moves a device. Fails if other work has that place.
    [[nodiscard]] Result<> extendTo(const Place& place) const;
    void release() const;
    /// Tells the witness of its line, and adds what the claim is for. An empty report means that
    /// nothing was sent.
    void report(WriteReport write) const;

private:
    friend class Claims;

    struct Grant;
    using Grants = QList<std::weak_ptr<Grant>>;

    std::shared_ptr<Grant> m_grant;
};

/// Who may write on one line now. One piece of work has a device at a time. Only a command may go
/// beside another, or beside settings or a restore, so that "stop" is not kept waiting. An output
/// can be forced and released beside any work that leaves the device where it is.
class Claims
{
public:
    Claims() = default;
    ~Claims() = default;
    Q_DISABLE_COPY_MOVE(Claims)

    using Witness = std::function<void(const WriteReport&)>;

    /// Is told of each write under a claim that is taken from now on.
    void setWitness(Witness witness) { m_witness = std::move(witness); }

    Result<Claim> take(const Device& device, Work work);
    /// Why `take` would fail just now.
    [[nodiscard]] Result<> check(const Device& device, Work work) const;
    /// Fails while any device of the line is claimed for this work.
    [[nodiscard]] Result<> expectNo(Work work) const;

private:
    friend class Claim;

    static Result<> checkPlace(const Claim::Grants& grants, const Place& place, Work work);

    std::shared_ptr<Claim::Grants> m_grants = std::make_shared<Claim::Grants>();
    Witness m_witness;
};

/// For a write whose claim has ended, or is for another device.
Error unclaimedError();

} // namespace lackmus
