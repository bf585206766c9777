#pragma once

#include "core/device/claim.h"
#include "core/device/consent.h"
#include "core/device/device_reader.h"

namespace lackmus {

/// The only way to write to a device. Straight before each frame it reads the values of the user's
/// consent and the identity again, and afterwards it reads back.
class CheckedWriter
{
public:
    struct Parts {
        LineOwner& line;
        const Place& place;
        Transport& transport;
        Readings& readings;
        Identification& identification;
        DeviceReader& reader;
    };

    CheckedWriter(Clock& clock, const Parts& parts);

    // `Device` describes these.
    Task<Result<Consent>> prepareConsent(Parameters shown);
    Task<Result<>> checkConsent(Consent consent);
    [[nodiscard]] Result<Value> check(const Parameter& parameter, const Value& value) const;
    Task<Result<>> write(Claim claim, QString key, Value value, Consent consent,
                         std::optional<qint64> status);
    Task<Result<>> writeTogether(Claim claim, QList<Reading> targets, Consent consent);
    /// For a parameter of this `access`, whose effect only the caller can find out.
    Task<Result<>> sendOnce(Claim claim, QString key, Access access, qint64 value, Consent consent);

    [[nodiscard]] const QList<ProfilePointer>& alternatives() const { return m_alternatives; }
    void setAlternatives(QList<ProfilePointer> others) { m_alternatives = std::move(others); }

private:
    Task<Result<>> prepareWrite(Claim claim, const Parameter* parameter, Value value,
                                int generation);
    /// Sends them in one request, which begins with the `count` values that were asked for.
    Task<Result<>> send(Claim claim, QList<Reading> targets, qsizetype count, Consent consent);
    /// A device may take only a part of several values.
    void noteFates(QList<WriteReport>& reports, const QList<Reading>& targets, bool isAllHeld,
                   const Result<>& reply) const;
    /// Looks at the device straight before a write. Gives the bytes to send, or none if it holds
    /// them already.
    Task<Result<QByteArray>> lookBeforeWrite(QList<Reading> targets, qsizetype count,
                                             Consent consent);
    /// The bytes of all of `targets`, which follow each other.
    [[nodiscard]] Result<QByteArray> bytesFor(const QList<Reading>& targets) const;
    /// Whether the device holds them, or comes to within `patience`.
    Task<Result<bool>> readBack(QList<Reading> targets, Duration patience);
    /// The same, and then whether that was still the device of `consent`.
    Task<Result<bool>> proveWrite(QList<Reading> targets, Consent consent, Duration patience);
    [[nodiscard]] Result<> compareWith(const Consent& consent) const;
    [[nodiscard]] WriteReport reportOn(const Parameter& parameter, const Value& value) const;
    [[nodiscard]] Error explained(Error refusal) const;

    const Clock& m_clock;
    const LineOwner& m_line;
    const Place& m_place;
    Transport& m_transport;
    Readings& m_readings;
    Identification& m_identification;
    DeviceReader& m_reader;
    QList<ProfilePointer> m_alternatives;
    Scope m_scope;
};

} // namespace lackmus
