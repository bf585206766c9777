#pragma once

#include "core/calibration/journal.h"
#include "core/drivers/generic/binding.h"

namespace lackmus {

/// One write of new coefficients: with the old ones on the disk first, and the reading as its
/// proof.
class CoefficientWrite
{
public:
    struct Job {
        Binding binding;
        const Quantity* quantity = nullptr; ///< With the reading as its signal.
        Consent consent;                    ///< It holds the old coefficients.
        Point last;                         ///< The sensor still stands in its standard.
        Duration stableFor{};
    };

    CoefficientWrite(Device& device, PatientReader& reader, Job job, Settling::Source sample);

    /// With `asPair`, zero point and slopes go together, also where one of them stays.
    Task<Result<>> send(Claim claim, Coefficients accepted, bool asPair);
    [[nodiscard]] bool mayHaveArrived() const { return m_sentAt.has_value(); }
    /// Finds out what the device holds, and whether it measures right with that.
    Task<Outcome> confirm(SensorState before);

private:
    Task<Result<Measurement>> sampleReading();
    Result<> openJournal(const Coefficients& accepted, bool asPair);
    /// Reads the coefficients until a late write would have shown.
    Task<Result<Journal::State>> findState();
    /// The steady reading in the last standard.
    Task<Result<Point>> readProof();
    [[nodiscard]] bool meetsStandard(std::optional<double> reading) const;

    Device& m_device;
    PatientReader& m_reader;
    Job m_job;
    Settling::Source m_sample;
    Journal m_journal;
    Coefficients m_held; ///< At the latest look.
    std::optional<Instant> m_sentAt;
    bool m_wasAnswered = false;
    Settling m_settling;
    Scope m_scope;
};

} // namespace lackmus
