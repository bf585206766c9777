#pragma once

#include "core/device/identity.h"
#include "core/device/readings.h"

namespace lackmus {

/// Which device answers at a place: what must be read to tell, and what that shows. It does no I/O.
class Identification
{
public:
    enum class Change { None, Parameters, Device };

    /// `simulated` is for a line on which every device is.
    Identification(const Clock& clock, Readings& readings, bool simulated);

    [[nodiscard]] const Identity& identity() const { return m_identity; }
    /// Grows each time that another device answers.
    [[nodiscard]] int generation() const { return m_generation; }
    [[nodiscard]] bool hasSerialNumber() const { return m_serialMark.has_value(); }
    /// Whether its serial number tells it from all others.
    [[nodiscard]] bool isUnique() const { return !m_identity.serialNumber.trimmed().isEmpty(); }

    /// Whether it has been identified, and nothing has cast doubt on that since.
    [[nodiscard]] bool isKnown() const { return m_identifiedAt.has_value(); }
    /// The same, and not long ago. Sensors get swapped without an outage too.
    [[nodiscard]] bool isFresh() const;
    void renew() { m_identifiedAt = m_clock.now(); }
    void castDoubt() { m_identifiedAt.reset(); }

    /// What tells the type and the variant, or at least that something answers.
    [[nodiscard]] Parameters telling() const;
    /// What tells the byte order and the tag, and is not among those.
    [[nodiscard]] Parameters details(bool withSerial) const;
    /// What the profile's hints look at.
    [[nodiscard]] Parameters hints() const;
    /// What tells the device from others of its type, if it has no serial number.
    [[nodiscard]] Parameters marks() const;

    [[nodiscard]] bool obeys(const Rules& rules) const;
    /// Whether what has been read already rules out this model of the same series.
    [[nodiscard]] bool contradicts(const Profile& model) const;

    /// Any read may bring the serial number along.
    void noteStored(const Parameters& stored);
    /// Judges what was just read to identify the device.
    Change adopt(const Parameters& justRead);

private:
    /// The serial number as last read, in a form that does not depend on the byte order.
    [[nodiscard]] std::optional<QString> serialMark() const;
    void noteSerialNumber();

    const Clock& m_clock;
    Readings& m_readings;
    const Profile& m_profile;
    bool m_onSimulatedLine;
    Identity m_identity;
    std::optional<double> m_variant;
    std::optional<QString> m_serialMark;
    std::optional<Instant> m_identifiedAt;
    int m_generation = 0;
};

} // namespace lackmus
