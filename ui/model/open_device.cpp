#include "ui/model/open_device.h"

#include "core/base/tr.h"
#include "core/history/office.h"
#include "ui/model/preferences.h"

namespace lackmus::ui {

namespace {

Failure calibrationRuns()
{
    return fail(Cause::Calibration, Tr::tr("A calibration is running."),
                Tr::tr("Finish or abort it first."));
}

} // namespace

OpenLine::OpenLine(Clock& clock, std::unique_ptr<Link> link, modbus::Framing framing)
    : connection(clock, std::move(link), framing)
    , traffic(connection)
    , scan(connection)
{
    QObject::connect(&connection, &Connection::moved, &traffic,
                     [this](const Place& from, const Place& to) {
                         preferences::moveRecent(connection.link().name(), from, to);
                     });
}

Result<> OpenLine::mayDisturb() const
{
    const bool calibrating = std::ranges::any_of(calibrations, [](const auto& calibration) {
        return calibration && calibration->isRunning();
    });
    return calibrating ? calibrationRuns() : Result<>();
}

Result<> OpenLine::setReadOnly(bool readOnly)
{
    return (readOnly ? mayDisturb() : Result<>()).map([&] { connection.setReadOnly(readOnly); });
}

OpenDevice::OpenDevice(OpenLine& owner, Device& opened, Archive& history)
    : line(owner)
    , connection(owner.connection)
    , device(opened)
    , monitor(opened)
    , statusLog(opened, monitor)
    , calibration(opened)
    , archive(history)
    , keeper(history, calibration)
{
    keeper.setNotes(Office::load().usual);
    line.calibrations << &calibration;
    QObject::connect(&calibration, &Calibration::phaseChanged, &monitor, [this] {
        if (calibration.isRunning())
            line.scan.cancel();
        if (calibration.phase() == Calibration::Phase::Done)
            monitor.refresh();
    });
    QObject::connect(&opened, &Device::replaced, &monitor, [this] {
        edits.clear();
        webServer.clear();
        command.forget();
    });
}

Result<> OpenDevice::mayWrite() const
{
    if (connection.isReadOnly())
        return fail(readOnlyError());
    return calibration.isRunning() ? calibrationRuns() : Result<>();
}

DeviceRequest OpenDevice::request() const
{
    const Place place = device.place();
    return {place.settings.baud,
            place.settings.format,
            place.address,
            device.profile().id,
            device.options().timeout,
            device.options().order,
            {},
            false,
            framing()};
}

} // namespace lackmus::ui
