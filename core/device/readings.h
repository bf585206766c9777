#pragma once

#include "core/device/float_order.h"
#include "core/device/present_parameters.h"
#include "core/device/transport.h"

namespace lackmus {

/// Without a full stop, since it also serves as a reading's reason.
QString unrecognisedAs(const QString& typeName);

/// The latest that was read from one device, and how far each value can be trusted. It does no I/O.
class Readings
{
public:
    /// How long a setting that other values depend on is trusted without reading it again.
    static constexpr Duration trustedFor = 30s;

    /// `order` counts in place of the one that is found out.
    Readings(const Clock& clock, const Profile& profile, std::optional<ByteOrder> order);

    [[nodiscard]] const Profile& profile() const { return m_profile; }
    [[nodiscard]] const PresentParameters& present() const { return m_present; }
    /// Those of `keys` that this variant has.
    [[nodiscard]] Parameters parameters(const QStringList& keys) const
    {
        return m_present.among(m_profile.findAll(keys));
    }

    /// With its unit, and with every doubt that other values cast on it.
    [[nodiscard]] Reading reading(const Parameter& parameter) const;
    [[nodiscard]] Snapshot snapshot(const Parameters& parameters) const;
    /// What its own bytes say, and no more.
    [[nodiscard]] Reading decoded(const Parameter& parameter) const;
    /// The same, as a value. None for an empty or unknown key.
    [[nodiscard]] Value valueOf(const QString& key) const;
    /// The value in its bytes, whatever status came with it.
    [[nodiscard]] Value bareValue(const Parameter& parameter) const;
    /// Whether the device was last seen to hold this, with a status of the same quality.
    [[nodiscard]] bool holds(const Reading& target) const;
    [[nodiscard]] bool wasAskedFor(const Parameter* parameter) const
    {
        return m_slots.contains(parameter);
    }
    /// Those of `wanted` that the device has, and what must be read with them to judge them.
    [[nodiscard]] Parameters withDependencies(const Parameters& wanted) const;

    /// Gives the parameters that it has brought.
    Parameters store(const Fetched& fetched, const Parameters& asked);
    void markFailed(const Parameters& parameters, const Error& error);
    /// Those that were last read longer ago turn stale. Gives whether there were any.
    bool expire(Parameters parameters, Duration age);
    /// Gives whether the present parameters have changed.
    bool updatePresent();
    /// Another device answers: drops all that was not just read from it.
    void keepOnly(const Parameters& justRead);

    /// Whether the device fits its profile's rules. If not, every value is uncertain.
    [[nodiscard]] bool isRecognised() const { return m_recognised; }
    void setRecognised(bool recognised) { m_recognised = recognised; }

    [[nodiscard]] FloatOrder floatOrder() const { return m_floats; }
    [[nodiscard]] std::optional<ByteOrder> givenOrder() const { return m_givenOrder; }
    [[nodiscard]] Codec codec() const { return {m_profile, m_floats.order}; }
    void settleOrder(const Parameters& evidence);
    /// The order was changed on the device.
    void forgetOrder();

private:
    struct Slot {
        Reading reading;
        std::optional<Instant> readAt;
    };

    [[nodiscard]] Reading calculated(const Parameter& parameter) const;
    void applyUnit(Reading& reading) const;
    void applyRescaling(Reading& reading) const;
    void applyStatus(Reading& reading) const;

    const Clock& m_clock;
    const Profile& m_profile;
    PresentParameters m_present;
    QHash<const Parameter*, Slot> m_slots;
    std::optional<ByteOrder> m_givenOrder;
    FloatOrder m_floats;
    bool m_recognised = false;
};

} // namespace lackmus
