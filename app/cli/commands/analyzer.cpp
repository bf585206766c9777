#include "core/drivers/liquiline/analyzer.h"

#include "app/cli/following.h"
#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

Task<Exit> driveAnalyzer(Invocation call)
{
    using Order = liquiline::AnalyzerOrder;
    const QList<std::pair<QString, Order>> orders{
        {"fieldbus", Order::Fieldbus},        {"automatic", Order::ContinueAutomatic},
        {"restart", Order::RestartAutomatic}, {"measure", Order::Measure},
        {"calibrate", Order::Calibrate},      {"clean", Order::Clean},
        {"reference", Order::CheckReference}, {"abort", Order::Abort}};
    QStringList verbs{"status"};
    for (const auto& named : orders)
        verbs << named.first;
    const Result<int> verb = call.verb(verbs);
    if (!verb)
        co_return report(verb.error());
    Session& session = call.session;
    const Result<Device*> opened = co_await session.open(call, Demo::Scene::Analyzer);
    if (!opened)
        co_return report(opened.error());
    Device& device = **opened;
    if (*verb == 0 && liquiline::isAnalyzer(device))
        co_return co_await printPage(call, &device, Page::Analyzer);

    const Order order = orders.at(std::max(*verb - 1, 0)).second;
    const Result<Consent> consent = co_await device.prepareConsent();
    if (!consent)
        co_return report(consent.error());
    const Result<Snapshot> possible = co_await liquiline::checkOrder(device, order);
    if (!possible)
        co_return report(possible.error());
    const QString question = liquiline::questionFor(device, order);
    const bool agreed = co_await session.confirm(call, question);
    if (!agreed)
        co_return Exit::Failed;
    auto following = follow(call, liquiline::analyzerCommand(order), *consent);
    co_return co_await following;
}

} // namespace

Command analyzerCommand()
{
    return {
        .name = "analyzer",
        .arguments = "[status|fieldbus|automatic|restart|measure|calibrate|clean|reference|abort]",
        .summary =
            Tr::tr("Show a Liquiline analyzer, or give it a command and follow that to its end."),
        .options = {yesOption()},
        .connects = true,
        .example = "analyzer fieldbus --port /dev/ttyUSB0 --address 247",
        .run = driveAnalyzer};
}

} // namespace lackmus::cli
