#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/diagnostics/telegram.h"
#include <QJsonArray>

namespace lackmus::cli {
namespace {

void printTraffic(const Invocation& call, const TrafficLog& log, int row)
{
    const Traffic traffic = log.at(row).traffic;
    if (!call.json()) {
        print(log.line(row));
        return;
    }
    print(QJsonObject{
        {"time", traffic.time.toString(Qt::ISODateWithMs)},
        {"kind", codeOf(traffic.kind)},
        {"address", traffic.kind == Traffic::Kind::Noise ? QJsonValue() : traffic.frame.unit},
        {"bytes", formatBytes(traffic.bytes)},
        {"error", traffic.isError()},
        {"meaning", log.cell(row, TrafficLog::Meaning)}});
}

void printStations(const Invocation& call, const StationList& stations)
{
    if (!call.json()) {
        print(QString());
        printTable(stations.table());
        return;
    }
    QJsonArray list;
    for (const auto& [address, station] : stations.all().asKeyValueRange()) {
        list << QJsonObject{{"address", address},
                            {"master", station.isMaster},
                            {"silent", station.isSilent()},
                            {"diagnosis", station.diagnosis
                                              ? QJsonValue(lackmus::jsonOf(*station.diagnosis))
                                              : QJsonValue()},
                            {"inputs", formatBytes(station.image)}};
    }
    print(QJsonObject{{"kind", "stations"}, {"stations", list}});
}

Task<Exit> listenToLine(Invocation call)
{
    Mistakes mistakes;
    const auto count = mistakes(call.integer("count", 1, std::numeric_limits<int>::max()));
    const auto duration = mistakes(call.seconds("seconds", 0.1, 1e7));
    if (const auto& mistake = mistakes.first())
        co_return report(*mistake);
    Session& session = call.session;
    const Result<DeviceRequest> request = session.openLine(call, Demo::Scene::BusyLine);
    const Result<> listening = request.and_then(
        [&session](const DeviceRequest& asked) { return session.line().listen(asked); });
    if (!listening)
        co_return report(listening.error());
    TrafficLog& log = session.line().traffic;

    tell(Tr::tr("Listening at %1. Nothing is sent.")
             .arg(session.connection().line().settings().text()));

    WakeLock awake(call.clock);
    awake.hold();
    int heard = 0;
    const QObject context;
    QObject::connect(&log, &TrafficLog::rowsInserted, &context, [&](const QModelIndex&, int row) {
        if (heard != count) {
            ++heard;
            printTraffic(call, log, row);
        }
    });
    const Progress progress = session.untilInterrupted();
    const Instant end = duration ? call.clock.now() + *duration : Instant::max();
    while (progress(0) && heard != count && call.clock.now() < end) {
        auto pause = session.connection().pause(50ms);
        co_await pause;
    }
    if (session.connection().protocol().listsStations)
        printStations(call, log.stations());
    co_return Exit::Done;
}

} // namespace

Command listenCommand()
{
    return {.name = "listen",
            .summary = Tr::tr("Decode another master's traffic, until Ctrl-C. Nothing is sent."),
            .options = {{"count", Tr::tr("Stop after this many frames."), "N"},
                        {"seconds", Tr::tr("Stop after this time."), "S"}},
            .connects = true,
            .example =
                "listen --port /dev/ttyUSB0 --baud 9600 --device kobold-apm1 --trace plc.pcap",
            .run = listenToLine};
}

} // namespace lackmus::cli
