#include "app/cli/output_jobs.h"

#include "app/cli/following.h"
#include "app/cli/records.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/setting.h"
#include "core/workspace/output_test_run.h"

namespace lackmus::cli {
namespace {

Result<const Parameter*> outputAmong(const Invocation& call, const Parameters& outputs,
                                     const Parameter* usual = nullptr)
{
    QStringList keys;
    for (const Parameter* output : outputs)
        keys << output->key;
    if (keys.isEmpty())
        return fail(notOfferedError());
    if (!call.has("output") && usual != nullptr)
        return usual;
    if (!call.has("output"))
        return fail(Cause::BadInput, Tr::tr("Choose with --output: %1.").arg(keys.join(", ")));
    const qsizetype index = keys.indexOf(call.options.value("output").toLower());
    if (index < 0)
        return notOneOf(call.options.value("output"), keys);
    return outputs[index];
}

Result<OutputOrder> orderIn(const Invocation& call, OutputRole role, Duration length)
{
    const Device& device = call.session.device();
    const BusOutputs outputs = serviceOf(device).busOutputs(device);
    const Result<const Parameter*> output =
        role == OutputRole::Plain ? outputAmong(call, outputs.digital + outputs.analog)
                                  : outputAmong(call, outputs.digital, usualOutput(device, role));
    if (!output)
        return fail(output.error());
    if (role != OutputRole::Plain)
        return OutputOrder{.output = *output, .role = role, .length = length};
    if (!call.has("value"))
        return fail(Cause::BadInput, Tr::tr("Give the value with --value."));
    const QString typed = call.options.value("value");
    const Result<Value> value =
        (*output)->texts.isEmpty()
            ? parsePlainNumber(typed, (*output)->label.get()).map([](double number) {
                  return Value(number);
              })
            : parseValue(**output, typed);
    return value.map([&](const Value& wanted) {
        return OutputOrder{.output = *output, .value = wanted, .length = length};
    });
}

Task<Result<QString>> awaitRelease(Invocation call, const Parameter* lever, Progress goesOn)
{
    Forcings& forcings = call.session.opened().forcings;
    const auto isActive = [&] {
        const Forcings::Entry* entry = forcings.entryFor(lever);
        return entry != nullptr && entry->state == Forcings::Entry::State::Active;
    };
    const Forcings::Entry begun = isActive() ? *forcings.entryFor(lever) : Forcings::Entry();
    if (isActive())
        tell(begun.text() + u' ' + Tr::tr("Ctrl-C releases it now."));
    Scope scope(call.clock);
    while (isActive() && goesOn(0)) {
        auto pause = scope.sleep(50ms);
        co_await pause;
    }
    const bool isAsWanted = !goesOn(0) || call.clock.now() + 1s >= begun.end
                            || call.clock.wallTime() >= begun.note.until;
    const Result<> released = co_await forcings.release(lever);
    if (!released)
        co_return fail(released.error());
    if (begun.isOwn() && call.session.device().generation() != begun.consent.generation)
        co_return fail(Cause::DeviceChanged, Forcings::adviceIfLeft());
    if (!isAsWanted || !begun.isOwn())
        co_return fail(Cause::ValueChanged, Tr::tr("It has not lasted as long as it should."));
    co_return Tr::tr("%1 is released.").arg(lever->label.get());
}

/// Nothing where the user gives up.
Task<std::optional<double>> askWhatArrives(Invocation call, const OutputTestRun* run)
{
    const QString unit = run->test().unit;
    const QString question =
        run->prompt() + " [" + (unit.isEmpty() ? Tr::tr("On") + u'/' + Tr::tr("Off") : unit) + u']';
    for (;;) {
        const std::optional<QString> line = co_await call.session.ask(call, question);
        if (!line)
            co_return std::nullopt;
        const QString typed = line->trimmed().toLower();
        if (!unit.isEmpty()) {
            const Result<double> number =
                parseNumber(typed.endsWith(unit.toLower()) ? typed.chopped(unit.size()) : typed);
            if (number)
                co_return *number;
            tell(number.error().text());
        } else if (QStringList{"1", "on", "ein", "an", "0", "off", "aus"}.contains(typed)) {
            co_return double(typed == u"1" || typed == u"on" || typed == u"ein" || typed == u"an");
        }
    }
}

Task<Result<>> goThroughLevels(Invocation call, OutputTestRun* run)
{
    const Progress goesOn = call.session.untilInterrupted();
    while (run->level() && goesOn(0)) {
        const Result<> driven = co_await run->drive();
        if (!driven)
            co_return driven;
        const std::optional<double> arrived = co_await askWhatArrives(call, run);
        if (!arrived)
            break;
        const Result<> entered = co_await run->enter(*arrived);
        if (!entered)
            co_return entered;
    }
    co_return Result<>();
}

} // namespace

Task<Exit> forceOutput(Invocation call, OutputRole role, std::optional<Duration> length)
{
    OpenDevice& open = call.session.opened();
    // What it remembers of a device goes by the serial number.
    const Result<> known = co_await open.device.identifyFully();
    const Result<OutputOrder> order =
        known.and_then([&] { return orderIn(call, role, length.value_or(usualLength(role))); });
    if (!order)
        co_return report(order.error());
    const Result<Consent> consent = co_await open.service.prepare(*order);
    if (!consent)
        co_return report(consent.error());
    const Question question = questionFor(open.device, *order);
    tell(question.details);
    const bool agreed = co_await call.session.confirm(call, question.text);
    if (!agreed)
        co_return Exit::Failed;
    const Progress goesOn = call.session.untilInterrupted();
    Result<QString> end = co_await open.service.force(*order, *consent);
    if (end && role != OutputRole::Cleaning)
        end = co_await awaitRelease(call, order->output, goesOn);
    co_return tellEnd(call, end);
}

Task<Exit> testOutput(Invocation call, std::optional<double> tolerance)
{
    OpenDevice& open = call.session.opened();
    const Result<> surveyed = co_await open.device.survey();
    const Result<const Parameter*> output = surveyed.and_then(
        [&] { return outputAmong(call, serviceOf(open.device).testableOutputs(open.device)); });
    if (!output)
        co_return report(output.error());
    OutputTestRun run(open, **output);
    Result<> ready = co_await run.prepare();
    if (ready && tolerance)
        ready = run.setTolerance(*tolerance);
    if (!ready)
        co_return report(ready.error());
    const Question question = run.question();
    tell(question.details);
    const bool agreed = co_await call.session.confirm(call, question.text);
    if (!agreed)
        co_return Exit::Failed;

    const Result<> done = co_await goThroughLevels(call, &run);
    const Result<> finished = co_await run.finish();
    if (!done)
        tell(done.error().text());
    tell(finished ? run.ending() : finished.error().text());
    const bool isWhole = done && finished && run.test().steps.last().arrived;
    if (call.json()) {
        print(merged(jsonOf(run.test()), {{"done", isWhole}}));
    } else {
        printTable(run.test().rows());
        print(describe(run.test()));
    }
    if (!isWhole)
        co_return Exit::Failed;
    co_return run.test().conformity() == Conformity::Passed ? Exit::Done : Exit::Differs;
}

} // namespace lackmus::cli
