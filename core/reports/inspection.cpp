#include "core/reports/inspection.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

Task<Inspection::Station> inspectStation(Connection& connection, Hit hit, GoOn goOn)
{
    const Failure unknown = fail(Cause::UnknownDevice, hit.describe());
    Inspection::Station station{hit, unknown, {}, unknown};
    if (!hit.profile)
        co_return station;
    const Candidates candidates{{hit.profile}, true};
    const Device* attached = connection.deviceAt(hit.place());
    const Device::Options options{
        .address = hit.address,
        .timeout = attached != nullptr ? attached->options().timeout : std::nullopt,
        .simulated = connection.link().isSimulated(),
        .order = attached != nullptr ? attached->options().order : std::nullopt,
        .line = hit.dialect.settings,
        .framing = hit.dialect.framing};
    const Result<DevicePointer> found = co_await identifyFully(connection, candidates, options);
    if (!found) {
        station.status = fail(found.error());
        station.parameters = fail(found.error());
        co_return station;
    }
    Device& device = **found;
    station.parameters = co_await takeBackup(device, goOn);
    station.status = co_await readStatus(device);
    const Parameters main = device.parameters(device.profile().tileKeys);
    const Snapshot values = co_await device.read(main);
    station.values = values.readings;
    station.values.removeIf(
        [](const Reading& reading) { return reading.quality == Quality::Unassigned; });
    station.hit.identity = device.identity();
    co_return station;
}

} // namespace

Task<Result<Inspection>> inspectLine(Connection& connection, QList<Hit> hits, GoOn goOn)
{
    if (hits.isEmpty())
        co_return fail(Cause::NoReply, Tr::tr("No device answers."));
    std::ranges::stable_sort(hits, {}, &Hit::address);
    const Link& link = connection.link();
    Inspection inspection{link.name(), link.isSerial(), link.isSimulated(),
                          connection.clock().wallTime()};
    const double share = 1.0 / double(hits.size() + 1);
    for (const Hit& hit : hits) {
        const double done = share * double(inspection.stations.size());
        const GoOn part = partOf(goOn, done, done + share);
        const Inspection::Station station = co_await inspectStation(connection, hit, part);
        if (goOn && !goOn(done + share))
            co_return cancelled();
        inspection.stations << station;
        inspection.simulated = inspection.simulated || station.hit.identity.simulated;
    }
    const CheckOptions options{hits.first().request()};
    const GoOn rest = partOf(goOn, 1 - share, 1);
    inspection.check = co_await checkLine(connection, options, rest);
    if (goOn && !goOn(1))
        co_return cancelled();
    co_return inspection;
}

} // namespace lackmus
