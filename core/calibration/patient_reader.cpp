#include "core/calibration/patient_reader.h"

namespace lackmus {

PatientReader::PatientReader(Device& device)
    : m_device(device)
    , m_scope(device.clock())
{
}

void PatientReader::setWaitingFor(std::optional<Error> error)
{
    const bool changes = error.has_value() || m_waitingFor.has_value();
    m_waitingFor = std::move(error);
    if (changes)
        emit waitingChanged();
}

Task<Result<Snapshot>> PatientReader::read(Parameters wanted, Proof proof)
{
    const Instant started = now();
    for (;;) {
        auto pending = m_scope.guard(m_device.read(m_device.present(wanted)));
        Snapshot snapshot = co_await pending;
        if (!snapshot.error && proof == Proof::Identity) {
            auto identifying = m_scope.guard(m_device.confirmIdentity());
            const Result<> identified = co_await identifying;
            if (!identified)
                snapshot.error = identified.error();
        }
        // A sensor that is busy may answer with an exception.
        const bool busy = snapshot.error && snapshot.error->cause == Cause::Refused
                          && now() - started < m_busyTime;
        const bool again = (busy || (snapshot.error && snapshot.error->isLineFault()))
                           && now() - started < m_patience;
        setWaitingFor(again ? snapshot.error : std::nullopt);
        if (m_generation != m_device.generation())
            co_return deviceChanged();
        if (!snapshot.error)
            co_return snapshot;
        if (!again)
            co_return fail(*snapshot.error);
        auto pause = m_scope.sleep(300ms);
        co_await pause;
    }
}

Task<Result<bool>> PatientReader::bind()
{
    auto pending = m_scope.guard(m_device.identify());
    const Result<> identified = co_await pending;
    co_return identified.map([this] {
        return std::exchange(m_generation, m_device.generation()) != m_device.generation();
    });
}

} // namespace lackmus
