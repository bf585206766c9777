#pragma once

#include "core/device/identification.h"

namespace lackmus {

/// How much of what is fitted is asked for.
enum class Survey { All, Unknown };

/// Does all reading from one device. It identifies the device again after an outage and from time
/// to time, since sensors get swapped.
class DeviceReader : public QObject
{
    Q_OBJECT

public:
    DeviceReader(Clock& clock, Transport& transport, Readings& readings,
                 Identification& identification);

    /// Gives a fresh reading for each parameter, in order. One that failed is bad.
    Task<Snapshot> read(Parameters wanted, Priority priority = Priority::User);
    [[nodiscard]] QList<Parameters> plan(Parameters wanted) const;
    Task<Result<>> survey(Survey extent);

    Task<Result<>> identify(Priority priority = Priority::User);
    /// The same with the serial number, also where that takes a request of its own.
    Task<Result<>> identifyFully();
    /// The same, unless it was done a moment ago.
    Task<Result<>> keepIdentified(Priority priority);
    /// Makes sure that the same device still answers, with as few requests as can be.
    Task<Result<>> confirmIdentity();
    Task<Result<bool>> fitsHints(Priority priority);
    /// Reads `wanted`, and last of all the identity. Fails unless it is the device of `generation`.
    Task<Result<>> lookAgain(Parameters wanted, int generation);

    [[nodiscard]] const std::optional<Error>& outage() const { return m_outage; }
    [[nodiscard]] Duration watchdogTime() const;

signals:
    void readingsChanged();
    void layoutChanged();
    void replaced();

private:
    enum class OnError { Continue, Stop };

    Task<std::optional<Error>> fetch(Parameters wanted, Priority priority,
                                     OnError onError = OnError::Continue);
    /// Where each value takes a request: one that is not in use gets no unit read for it.
    Task<std::optional<Error>> fetchSparingly(Parameters wanted, Priority priority);
    Task<Result<>> fetchOne(Parameters together, Priority priority, Refusal refusal);
    Task<Result<>> readIdentity(Priority priority, bool withSerial);
    /// Only the serial number and the byte order, if it is still the same device. On a busy line
    /// the rest would hold up the read that waits for this.
    Task<Result<>> renewIdentity();
    Task<Result<>> completeIdentity(Parameters telling, Parameters details, Priority priority);
    /// Reads what tells the device, and gives that. An unchanged serial number is enough.
    Task<Result<Parameters>> fetchTelling();
    void adoptIdentity(const Parameters& justRead);
    void noteFailure(const Error& error);
    [[nodiscard]] Refusal refusalOf(const Parameters& together, OnError onError) const;

    Transport& m_transport;
    Readings& m_readings;
    Identification& m_identification;
    std::optional<Error> m_outage;
    Scope m_scope;
};

} // namespace lackmus
