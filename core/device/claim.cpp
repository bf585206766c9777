#include "core/device/claim.h"

#include "core/base/tr.h"
#include "core/device/device.h"

namespace lackmus {

struct Claim::Grant {
    const LineOwner* line = nullptr;
    Work work = Work::Settings;
    QString serialNumber; ///< A gateway may pass two addresses on to one device.
    QList<Place> places;  ///< Empty once it is released.
    std::shared_ptr<Grants> all;
    Claims::Witness witness;
};

namespace {

Failure claimedFor(Work work)
{
    const QString wait = Tr::tr("Wait for the end, or abort it.");
    switch (work) {
    case Work::Calibration:
        return fail(Cause::Claimed, Tr::tr("A calibration is running."),
                    Tr::tr("Finish or abort it first."));
    case Work::Restore:
        return fail(Cause::Claimed, Tr::tr("A backup is being restored."), wait);
    case Work::Replacement:
        return fail(Cause::Claimed, Tr::tr("A sensor is being replaced."), wait);
    case Work::Command:
    case Work::Forcing:
        return fail(Cause::Claimed, Tr::tr("A command is being sent."),
                    Tr::tr("Try again in a moment."));
    case Work::Settings:
    case Work::Move:
        break;
    }
    return fail(Cause::Claimed, Tr::tr("Settings are being written."), wait);
}

bool goTogether(Work one, Work other)
{
    const auto mayMove = [](Work work) { return work == Work::Move || work == Work::Replacement; };
    if (one == Work::Forcing || other == Work::Forcing)
        return !mayMove(one) && !mayMove(other);
    const auto leavesRoom = [](Work work) {
        return work == Work::Command || work == Work::Settings || work == Work::Restore;
    };
    return (one == Work::Command || other == Work::Command) && leavesRoom(one) && leavesRoom(other);
}

} // namespace

bool Claim::covers(const LineOwner& line, const Place& place) const
{
    return m_grant && m_grant->line == &line && m_grant->places.contains(place);
}

Result<> Claim::extendTo(const Place& place) const
{
    if (!m_grant || m_grant->places.isEmpty())
        return fail(unclaimedError());
    if (m_grant->places.contains(place))
        return {};
    return Claims::checkPlace(*m_grant->all, place, m_grant->work).map([&] {
        m_grant->places << place;
    });
}

void Claim::report(WriteReport write) const
{
    if (!m_grant || !m_grant->witness || write.key.isEmpty())
        return;
    write.work = m_grant->work;
    m_grant->witness(write);
}

void Claim::release() const
{
    if (m_grant)
        m_grant->places.clear();
}

Result<> Claims::checkPlace(const Claim::Grants& grants, const Place& place, Work work)
{
    for (const auto& known : grants) {
        const auto grant = known.lock();
        if (grant && grant->places.contains(place) && !goTogether(work, grant->work))
            return claimedFor(grant->work);
    }
    return {};
}

Result<> Claims::check(const Device& device, Work work) const
{
    const QString& serialNumber = device.identity().serialNumber;
    for (const auto& known : std::as_const(*m_grants)) {
        const auto grant = known.lock();
        if (grant && !grant->places.isEmpty() && !serialNumber.isEmpty()
            && grant->serialNumber == serialNumber && !goTogether(work, grant->work))
            return claimedFor(grant->work);
    }
    return checkPlace(*m_grants, device.place(), work);
}

Result<Claim> Claims::take(const Device& device, Work work)
{
    return check(device, work).map([&] {
        Claim claim;
        claim.m_grant = std::make_shared<Claim::Grant>(
            Claim::Grant{.line = &device.line(),
                         .work = work,
                         .serialNumber = device.identity().serialNumber,
                         .places = {device.place()},
                         .all = m_grants,
                         .witness = m_witness});
        m_grants->removeIf([](const auto& known) { return known.expired(); });
        m_grants->append(claim.m_grant);
        return claim;
    });
}

Result<> Claims::expectNo(Work work) const
{
    for (const auto& known : std::as_const(*m_grants)) {
        if (const auto grant = known.lock();
            grant && grant->work == work && !grant->places.isEmpty())
            return claimedFor(work);
    }
    return {};
}

Error unclaimedError()
{
    return {Cause::Claimed, Tr::tr("The device is not reserved for this write.")};
}

} // namespace lackmus
