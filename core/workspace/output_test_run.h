#pragma once

#include "core/device/bus_outputs.h"
#include "core/device/service.h"
#include "core/workspace/open_device.h"

namespace lackmus {

/// One loop test: it drives an output to each level in turn, takes what the user says has arrived,
/// releases the output, and puts the test on record.
class OutputTestRun
{
public:
    /// After this, a level is released.
    static constexpr Duration timePerLevel = 10min;

    OutputTestRun(OpenDevice& open, const Parameter& output);

    /// Reads the device. It writes nothing.
    Task<Result<>> prepare();
    // Once it is prepared.
    [[nodiscard]] Question question() const;
    [[nodiscard]] const OutputTest& test() const { return m_test; }
    Result<> setTolerance(double tolerance);
    /// The first that has no answer yet.
    [[nodiscard]] std::optional<double> level() const;
    /// What to ask once that level is driven.
    [[nodiscard]] QString prompt() const;

    /// To that level.
    Task<Result<>> drive();
    /// Fails, and takes nothing, unless the device still shows the output at that level.
    Task<Result<>> enter(double arrived);
    /// At any point. A test without any answer leaves no record.
    Task<Result<>> finish();
    /// What to tell once that has succeeded.
    [[nodiscard]] QString ending() const;

private:
    OpenDevice& m_open;
    const Parameter& m_output;
    OutputPlan m_plan;
    OutputTest m_test;
    Consent m_consent;
    qsizetype m_answers = 0;
    const Parameter* m_lever = nullptr; ///< Once it has been forced.
    Scope m_scope;
};

} // namespace lackmus
