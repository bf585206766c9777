#include "core/reports/inspection.h"

#include "core/base/tr.h"

namespace lackmus {
namespace {

Task<Inspection::InspectedDevice> inspectDevice(Connection& connection, Hit hit,
                                                bool withParameters, Progress progress)
{
    const Failure unknown = fail(Cause::UnknownDevice, hit.describe());
    Inspection::InspectedDevice inspected{
        .hit = hit, .status = unknown, .values = {}, .parameters = unknown};
    if (!hit.profile)
        co_return inspected;
    const Candidates candidates{{hit.profile}, true};
    const Device* attached = connection.deviceAt(hit.place());
    const DeviceOptions options{
        .address = hit.address,
        .timeout = attached != nullptr ? attached->options().timeout : std::nullopt,
        .simulated = connection.link().isSimulated(),
        .order = attached != nullptr ? attached->options().order : std::nullopt,
        .line = hit.dialect.settings,
        .framing = hit.dialect.framing};
    const Result<DevicePointer> found = co_await identifyFully(connection, candidates, options);
    if (!found) {
        inspected.status = fail(found.error());
        inspected.parameters = fail(found.error());
        co_return inspected;
    }
    Device& device = **found;
    if (withParameters)
        inspected.parameters = co_await takeBackup(device, progress);
    inspected.status = co_await readStatus(device);
    const Parameters main = device.parameters(device.profile().tileKeys);
    const Snapshot values = co_await device.read(main);
    inspected.values = values.readings;
    inspected.values.removeIf(
        [](const Reading& reading) { return reading.quality == Quality::Unassigned; });
    inspected.hit.identity = device.identity();
    co_return inspected;
}

} // namespace

Task<Result<Inspection>> inspectLine(Connection& connection, QList<Hit> hits, bool withParameters,
                                     Progress progress)
{
    if (hits.isEmpty())
        co_return fail(Cause::NoReply, Tr::tr("No device answers."));
    // A calibration that begins meanwhile needs the line.
    progress = [asked = progress, &connection](double done) {
        return (!asked || asked(done)) && connection.mayDisturb();
    };
    std::ranges::stable_sort(hits, {}, &Hit::address);
    const Link& link = connection.link();
    Inspection inspection{.line = link.name(),
                          .isSerial = link.isSerial(),
                          .simulated = link.isSimulated(),
                          .time = connection.clock().wallTime()};
    inspection.hasParameters = withParameters;
    const double share = 1.0 / double(hits.size() + 1);
    for (const Hit& hit : hits) {
        if (const Result<> allowed = connection.mayDisturb(); !allowed)
            co_return fail(allowed.error());
        const double done = share * double(inspection.devices.size());
        const Progress part = partOf(progress, done, done + share);
        const Inspection::InspectedDevice inspected =
            co_await inspectDevice(connection, hit, withParameters, part);
        if (!progress(done + share))
            co_return cancelled();
        inspection.devices << inspected;
        inspection.simulated = inspection.simulated || inspected.hit.identity.simulated;
    }
    const CheckOptions options{hits.first().request()};
    const Progress rest = partOf(progress, 1 - share, 1);
    inspection.check = co_await checkLine(connection, options, rest);
    if (!progress(1))
        co_return cancelled();
    co_return inspection;
}

} // namespace lackmus
