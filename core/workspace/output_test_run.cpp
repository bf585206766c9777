#include "core/workspace/output_test_run.h"

#include "core/base/format.h"
#include "core/base/tr.h"

namespace lackmus {

OutputTestRun::OutputTestRun(OpenDevice& open, const Parameter& output)
    : m_open(open)
    , m_output(output)
    , m_scope(open.device.clock())
{
}

Task<Result<>> OutputTestRun::prepare()
{
    Device& device = m_open.device;
    if (m_open.connection.isReadOnly())
        co_return fail(readOnlyError());
    auto reading = m_scope.guard(device.prepareConsent(serviceOf(device).basisOfTest(m_output)));
    const Result<Consent> consent = co_await reading;
    const Result<OutputPlan> plan = consent.and_then(
        [&](const Consent&) { return serviceOf(device).planTest(device, m_output); });
    if (!plan)
        co_return fail(plan.error());
    m_consent = *consent;
    m_plan = *plan;
    m_test = {.key = m_output.key,
              .output = plan->output,
              .unit = plan->unit,
              .tolerance = plan->tolerance};
    for (const double level : plan->levels)
        m_test.steps << OutputTest::Step{.level = level};
    co_return Result<>();
}

Question OutputTestRun::question() const
{
    QStringList levels;
    for (const double level : m_plan.levels)
        levels << m_test.format(level);
    return {Tr::tr("Drive %1 of %2 through these states: %3?")
                .arg(m_plan.output.get(), m_open.title(), levels.join(", ")),
            joinFilled({Tr::tr("Whatever is connected to it will follow, a dosing pump too. "
                               "Secure the process first."),
                        m_plan.caveat},
                       " ")};
}

Result<> OutputTestRun::setTolerance(double tolerance)
{
    if (m_test.unit.isEmpty())
        return fail(Cause::BadInput, Tr::tr("A relay has no tolerance."));
    if (const double most = m_plan.levels.last() / 10; tolerance <= 0 || tolerance > most)
        return fail(
            Cause::BadInput,
            Tr::tr("The tolerance must be above 0, and %1 at most.").arg(m_test.format(most)));
    m_test.tolerance = tolerance;
    return {};
}

std::optional<double> OutputTestRun::level() const
{
    return m_answers < m_plan.levels.size() ? std::optional(m_plan.levels[m_answers])
                                            : std::nullopt;
}

QString OutputTestRun::prompt() const
{
    return Tr::tr("The device has taken this state: %1. What arrives at the other end?")
        .arg(m_test.format(level().value_or(0)));
}

QString OutputTestRun::ending() const
{
    return Tr::tr("Lackmus does not force the output any more.") + u' '
           + (m_test.steps.first().arrived ? Tr::tr("The test is in the history.")
                                           : Tr::tr("Nothing was recorded."));
}

Task<Result<>> OutputTestRun::drive()
{
    const Forcing forcing = m_plan.forcingAt(m_plan.levels.at(m_answers));
    Forcings& forcings = m_open.forcings;
    const bool isFirst = std::exchange(m_lever, forcing.lever()) == nullptr;
    auto driving = m_scope.guard(isFirst ? forcings.begin(forcing, timePerLevel, m_consent)
                                         : forcings.change(forcing, timePerLevel));
    co_return co_await driving;
}

Task<Result<>> OutputTestRun::enter(double arrived)
{
    const double level = m_plan.levels.at(m_answers);
    const Forcing forcing = m_plan.forcingAt(level);
    auto reading = m_scope.guard(m_open.device.read(forcing.parameters()));
    const Snapshot now = co_await reading;
    if (now.error)
        co_return fail(*now.error);
    const bool isHeld = std::ranges::all_of(forcing.on, [this](const Forcing::Step& step) {
        return m_open.device.readings().holds({.parameter = step.parameter, .value = step.value});
    });
    if (!isHeld || m_open.forcings.entryFor(m_lever) == nullptr)
        co_return fail(Cause::ValueChanged,
                       Tr::tr("The output is no longer at %1, so this answer does not count.")
                           .arg(m_test.format(level)));
    m_test.steps[m_answers++].arrived = arrived;
    co_return Result<>();
}

Task<Result<>> OutputTestRun::finish()
{
    auto releasing = m_scope.guard(m_open.forcings.release(std::exchange(m_lever, nullptr)));
    const Result<> released = co_await releasing;
    if (std::exchange(m_answers, 0) == 0)
        co_return released;
    // It would be filed under the wrong device.
    if (m_open.device.generation() != m_consent.generation)
        co_return fail(Cause::DeviceChanged, deviceChanged().value().message + u' '
                                                 + Tr::tr("It is not in the history."));
    auto keeping = m_scope.guard(m_open.service.keep(m_test));
    const Result<> kept = co_await keeping;
    if (!kept && released)
        co_return fail(Cause::File, Tr::tr("It is not in the history."), kept.error().text());
    co_return released;
}

} // namespace lackmus
