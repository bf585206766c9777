#include "core/workspace/new_points.h"

#include "core/base/tr.h"
#include "core/calibration/procedure.h"
#include "core/sites/ports.h"
#include "core/workspace/open_site.h"

namespace lackmus {

DeviceRequest requestForSite(const OpenDevice& open)
{
    DeviceRequest request = open.request();
    if (!open.device.alternatives().isEmpty())
        request.profileId.clear();
    return request;
}

Task<OpenedHits> openHits(Workspace& workspace, OpenLine& line, QList<Hit> hits, Progress progress)
{
    OpenedHits opened;
    std::ranges::stable_sort(hits, {}, &Hit::address);
    for (qsizetype index = 0; index < hits.size(); ++index) {
        const Hit& hit = hits[index];
        if (progress && !progress(double(index) / double(hits.size())))
            break;
        const DeviceRequest request = hit.request();
        Result<OpenDevice*> open = nullptr;
        if (hit.state != Hit::State::Known)
            open = fail(Cause::UnknownDevice, hit.describe());
        else if (!line.connection.isAttached(hit.place()))
            open = co_await workspace.attach(line, request);
        if (!open)
            opened.problems << Tr::tr("%1 is left out.").arg(Tr::tr("Address %1").arg(hit.address))
                                   + u' ' + open.error().text();
    }
    opened.devices = workspace.devicesOn(line);
    opened.devices.removeIf([&hits](const OpenDevice* open) {
        return std::ranges::count(hits, open->device.address(), &Hit::address) == 0;
    });
    std::ranges::stable_sort(opened.devices, {},
                             [](const OpenDevice* open) { return open->device.address(); });
    co_return opened;
}

Task<Result<sites::Additions>> saveHits(Workspace& workspace, OpenLine& line, QList<Hit> hits,
                                        std::optional<SiteDetails> details, Channel channel,
                                        Progress progress)
{
    const Progress opening = partOf(progress, 0, 0.3);
    const OpenedHits opened = co_await openHits(workspace, line, hits, opening);
    QList<Pick> picks;
    for (OpenDevice* open : opened.devices)
        picks.append({.open = open, .channel = channel});
    if (picks.isEmpty())
        co_return fail(Cause::NoReply, Tr::tr("No device answers."), opened.problems.join(u' '));
    const Progress reading = partOf(progress, 0.3, 1);
    auto adding = details ? workspace.site().create(*details, picks, reading)
                          : workspace.site().addPoints(picks, reading);
    Result<sites::Additions> added = co_await adding;
    if (added)
        added->notices << opened.problems;
    co_return added;
}

Task<Result<NewPoint>> readNewPoint(Pick pick, QList<Port> ports)
{
    const OpenDevice& open = *pick.open;
    Device& device = pick.open->device;
    const Result<> identified = co_await device.identifyFully();
    if (!identified)
        co_return fail(identified.error());
    const Result<SensorState> state = co_await readSensorState(device, pick.channel);
    if (!state
        && (state.error().isLineFault() || !pick.channel.key.isEmpty()
            || state.error().cause == Cause::DeviceChanged))
        co_return fail(state.error());

    const Link& link = open.connection.link();
    const SiteLine line{
        .endpoint = {.network = !link.isSerial(), .framing = open.connection.framing()},
        .isDemo = link.isSimulated()};
    const Parameter* value = state ? state->channel : nullptr;
    NewPoint found{.line = movedTo(line, link.name(), ports),
                   .point = {.name = device.title(),
                             .request = requestForSite(open),
                             .type = device.profile().id,
                             .key = value != nullptr ? value->key : QString(),
                             .device = state ? state->identity : device.identity(),
                             .needsChecks = state.has_value()}};
    if (value != nullptr && !pick.channel.key.isEmpty())
        found.point.name += ", " + value->label.get();
    if (found.point.device.serialNumber.isEmpty() && !hasLogbook(device))
        found.placeKey = placeKeyOf(device, found.point.device);
    if (state) {
        found.sensor = historyOf(device, *state);
        found.held = state->coefficients;
    }
    co_return found;
}

} // namespace lackmus
