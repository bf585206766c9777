#include "core/commissioning/scan.h"
#include "app/cli/search.h"
#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace lackmus::cli {
namespace {

QJsonObject jsonOfHit(const Hit& hit)
{
    return {{"address", hit.address},
            {"baud", hit.dialect.settings.baud},
            {"format", nameOf(hit.dialect.settings.format)},
            {"framing", nameOf(hit.dialect.framing)},
            {"device", hit.profile ? QJsonValue(hit.profile->id) : QJsonValue()},
            {"tag", hit.identity.tag},
            {"serial_number", hit.identity.serialNumber},
            {"garbled", hit.state == Hit::State::Garbled},
            {"ident_number", hit.identNumber ? QJsonValue(*hit.identNumber) : QJsonValue()}};
}

QString lineOfHit(const Hit& hit, const Link& link)
{
    // Behind a gateway, the line settings are not known.
    return printable(joinFilled({Tr::tr("Address %1").arg(hit.address, 3),
                                 link.isSerial() ? hit.dialect.text() : QString(), hit.describe(),
                                 hit.identity.tag, hit.identity.serialNumber},
                                "  "));
}

Task<Exit> scanLine(Invocation call)
{
    Session& session = call.session;
    const Result<ScanOptions> options =
        session.openLine(call, Demo::Scene::MixedLine)
            .and_then([&call](const DeviceRequest& request) { return scanOptions(call, request); });
    if (!options)
        co_return report(options.error());
    Scan& scan = session.line().scan;
    const QObject context;
    const Progress progress = session.untilInterrupted();
    const Link& link = session.connection().link();
    Instant toldAt{};
    QObject::connect(&scan, &Scan::progressed, &context, [&] {
        if (!progress(0))
            scan.cancel();
        if (scan.isRunning() && call.clock.now() > toldAt + 5s) {
            toldAt = call.clock.now();
            tell(scan.doing() + "  " + Tr::tr("About %1 left").arg(formatAge(scan.timeLeft())));
        }
    });
    QObject::connect(&scan, &Scan::hitChanged, &context, [&](int index) {
        if (const Hit& hit = scan.hits()[index]; hit.state != Hit::State::Pending)
            call.json() ? tell(lineOfHit(hit, link)) : print(lineOfHit(hit, link));
    });
    const Result<> outcome = co_await scan.run(*options);

    QList<Hit> hits = options->first ? scan.hits().mid(0, 1) : scan.hits();
    std::ranges::stable_sort(hits, {}, &Hit::address);
    QJsonArray found;
    for (const Hit& hit : hits)
        found << jsonOfHit(hit);
    const bool otherMaster = !outcome && outcome.error().cause == Cause::OtherMaster;
    if (call.json())
        print(QJsonObject{{"found", found}, {"other_master", otherMaster}});
    if (!outcome)
        co_return report(otherMaster && session.connection().protocol().lendsLine
                             ? Error{Cause::OtherMaster, outcome.error().text(),
                                     Tr::tr("--insist sends anyway.")}
                             : outcome.error());
    std::ranges::for_each(hits, tellOfWatchdog);
    if (!scan.remark().isEmpty())
        tell(scan.remark());
    if (scan.leftSomeOut())
        tell(Tr::tr("At the unlikely settings only the usual addresses were tried. --all tries "
                    "every one."));
    if (found.isEmpty())
        tell(Tr::tr("No device answers.") + u' '
             + Tr::tr("Try --thorough, or “lackmus-cli check”."));
    co_return found.isEmpty() ? Exit::Failed : Exit::Done;
}

} // namespace

Command scanCommand()
{
    return {.name = "scan",
            .summary = Tr::tr("Find the devices on a line. Nothing is written."),
            .options = searchOptions(),
            .connects = true,
            .example = "scan --port /dev/ttyUSB0 --baud 9600 --format 8N1",
            .run = scanLine};
}

} // namespace lackmus::cli
