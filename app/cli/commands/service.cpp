#include "core/device/service.h"

#include "app/cli/following.h"
#include "app/cli/output_jobs.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

/// Each with what it does.
QList<QStringList> jobsOf(const Device& device)
{
    const Serviceable& service = serviceOf(device);
    QList<QStringList> jobs;
    if (!service.busOutputs(device).digital.isEmpty())
        jobs = {{"hold", Tr::tr("Put on hold")},
                {"clean", Tr::tr("Start a cleaning")},
                {"output", Tr::tr("Send a value")}};
    if (!service.testableOutputs(device).isEmpty())
        jobs << QStringList{"loop-test", Tr::tr("Loop test")};
    if (!jobs.isEmpty())
        jobs << QStringList{"release", Tr::tr("Release what Lackmus has left behind")};
    if (service.electrodeCounter(device) != nullptr)
        jobs << QStringList{"electrode", Tr::tr("Change the electrode")};
    for (const ServiceCommand& command : service.serviceCommands(device))
        jobs << QStringList{command.id, command.topic + ": " + command.name};
    return jobs;
}

QStringList namesOfJobs(const Device& device)
{
    QStringList names;
    for (const QStringList& job : jobsOf(device))
        names << job.first();
    return names;
}

/// An option that would be without effect may be meant to limit the job.
Result<> checkJobOptions(const Invocation& call, const QString& job)
{
    for (const auto& [option, jobs] : {std::pair("output", "hold clean output loop-test"),
                                       {"value", "output"},
                                       {"for", "hold output"},
                                       {"tolerance", "loop-test"}}) {
        if (call.has(option) && !QString(jobs).split(u' ').contains(job))
            return fail(Cause::BadInput,
                        Tr::tr("--%1 does not go with “%2”.").arg(option, printable(job)));
    }
    return {};
}

Task<Exit> changeElectrode(Invocation call)
{
    OpenDevice& open = call.session.opened();
    const Result<Consent> consent = co_await open.service.prepareElectrodeChange();
    if (!consent)
        co_return report(consent.error());
    int number = 0;
    for (const QString& step : ServiceJobs::stepsOfElectrodeChange())
        tell(QString::number(++number) + ". " + step);
    const QString question = Tr::tr("Is the new electrode of %1 in?").arg(open.title());
    const bool agreed = co_await call.session.confirm(call, question);
    if (!agreed)
        co_return Exit::Failed;
    const Result<QString> end = co_await open.service.changeElectrode(*consent);
    if (end)
        tell(Tr::tr("See “%1”.").arg("lackmus-cli calibrate"));
    co_return tellEnd(call, end);
}

/// Connecting has released all the rest.
Task<Exit> releaseDoubted(Invocation call)
{
    Forcings& forcings = call.session.opened().forcings;
    const QList<Forcings::Entry> left = forcings.entries();
    for (const Forcings::Entry& entry : left) {
        const QString question = Tr::tr("Release it all the same?");
        const bool isDoubted = entry.state == Forcings::Entry::State::Doubted;
        if (isDoubted) {
            const bool agreed = co_await call.session.confirm(call, question);
            if (!agreed)
                co_return Exit::Failed;
        }
        const Parameter* lever = entry.note.forcing.lever();
        auto releasing = isDoubted ? forcings.releaseAnyway(lever) : forcings.release(lever);
        const Result<> released = co_await releasing;
        if (!released)
            co_return tellEnd(call, fail(released.error()));
    }
    co_return tellEnd(call, Tr::tr("This run of Lackmus has nothing more to release."));
}

Task<Exit> giveServiceCommand(Invocation call, ServiceCommand command)
{
    const Result<Consent> consent = co_await call.session.device().prepareConsent();
    if (!consent)
        co_return report(consent.error());
    if (const QString question = command.questionFor(call.session.opened().title());
        !question.isEmpty()) {
        const bool agreed = co_await call.session.confirm(call, question);
        if (!agreed)
            co_return Exit::Failed;
    }
    auto following = follow(call, command.order, *consent);
    co_return co_await following;
}

Task<Exit> startJob(const Invocation& call, const QString& job, std::optional<Duration> length,
                    std::optional<double> tolerance)
{
    const QMap<QString, OutputRole> roles{
        {"hold", OutputRole::Hold}, {"clean", OutputRole::Cleaning}, {"output", OutputRole::Plain}};
    if (roles.contains(job))
        return forceOutput(call, roles[job], length);
    if (job == u"loop-test")
        return testOutput(call, tolerance);
    if (job == u"electrode")
        return changeElectrode(call);
    if (job == u"release")
        return releaseDoubted(call);
    const QList<ServiceCommand> commands =
        serviceOf(call.session.device()).serviceCommands(call.session.device());
    return giveServiceCommand(call, *std::ranges::find(commands, job, &ServiceCommand::id));
}

Task<Exit> runService(Invocation call)
{
    const QString given = call.options.positionalArguments().join(u' ');
    const QString job = given.isEmpty() ? "list" : given;
    Mistakes mistakes;
    const std::optional<Duration> length =
        mistakes(call.seconds("for", 1, toSeconds(Forcing::longest)));
    const std::optional<double> tolerance = mistakes(call.read("tolerance", parseNumber));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    if (const Result<> fitting = checkJobOptions(call, job); !fitting)
        co_return report(fitting.error());
    const bool writes = job != u"list" && job != u"status";
    auto opening = writes ? call.session.openToWrite(call) : call.session.open(call);
    const Result<Device*> opened = co_await opening;
    if (!opened)
        co_return report(opened.error());
    const QStringList names = namesOfJobs(**opened);
    if (names.isEmpty())
        co_return report(notOfferedError());
    if (job == u"status")
        co_return co_await printPage(call, *opened, Page::Service);
    if (!writes) {
        call.json() ? print(QJsonObject{{"jobs", QJsonArray::fromStringList(names)}})
                    : printTable(jobsOf(**opened));
        co_return Exit::Done;
    }
    if (!names.contains(job))
        co_return report(notOneOf(job, QStringList({"list", "status"}) + names).value());
    auto working = startJob(call, job, length, tolerance);
    co_return co_await working;
}

} // namespace

Command serviceCommand()
{
    return {.name = "service",
            .arguments = "[list] | status | JOB",
            .summary = Tr::tr("List a device's service jobs, or do one: hold, cleaning, loop test, "
                              "a new electrode, the clock."),
            .options = {{"output", Tr::tr("The output to drive."), "KEY"},
                        {"value", Tr::tr("The value to send to it."), "VALUE"},
                        {"for", Tr::tr("When to release it."), "SECONDS"},
                        {"tolerance", Tr::tr("Of a loop test, in mA or V."), "N"},
                        yesOption()},
            .connects = true,
            .example = "service hold --output do1 --for 600 --port /dev/ttyUSB0 --address 247",
            .run = runService};
}

} // namespace lackmus::cli
