#include "core/drivers/digiline/logbook.h"

#include "core/device/register_plan.h"
#include "core/drivers/digiline/log_ring.h"

namespace lackmus::digiline {
namespace {

std::optional<LogEntry> entryFrom(const Snapshot& snapshot, const LogSlotKeys& keys, int slot,
                                  const Quantity& quantity)
{
    const auto isFilledWith = [&](char filler) {
        return std::ranges::all_of(keys.all(), [&](const Parameter* field) {
            return snapshot[field].raw.count(filler) == snapshot[field].raw.size();
        });
    };
    // Erased flash reads as ones.
    if (isFilledWith('\0') || isFilledWith('\xFF'))
        return std::nullopt;

    const auto whole = [&snapshot](WholeKey key) { return snapshot.valueOf(key).value_or(0); };
    LogEntry entry{.slot = slot,
                   .typeCode = int(whole(keys.type)),
                   .originCode = int(whole(keys.origin)),
                   .ratingCode = int(whole(keys.rating)),
                   .operatingCounter = whole(keys.operatingCounter),
                   .sensorChanges = int(whole(keys.sensorChanges)),
                   .time = snapshot.valueOf(keys.time).value_or(QDateTime())};
    for (size_t index = 0; index < entry.values.size(); ++index)
        entry.values.at(index) = {
            snapshot.valueOf(keys.values.at(index)),
            snapshot.valueOf(keys.units.at(index)).value_or(QString()).trimmed()};
    entry.layout = layoutOf(quantity, entry.values);
    return entry;
}

} // namespace

Result<Logbook> logbookFrom(const Device& device, const Keys& keys, const Snapshot& snapshot)
{
    const Quantity* quantity = keys.quantityOf(device);
    if (quantity == nullptr)
        return fail(nothingToCalibrate());
    if (snapshot.error)
        return fail(*snapshot.error);
    for (const Reading& reading : snapshot.readings) {
        if (reading.quality == Quality::Uncertain
            || (reading.raw.isEmpty() && reading.failure != Cause::NoSuchRegister))
            return fail(Cause::UnknownDevice, reading.reason + u'.');
    }
    LogRing ring;
    for (int slot = 1; slot <= logbookSlots; ++slot)
        ring.at(slot - 1) = entryFrom(snapshot, keys.logSlots.at(slot - 1), slot, *quantity);
    const Coefficients held = keys.coefficientsIn(snapshot, *quantity);
    Logbook logbook = unroll(ring, int(snapshot.valueOf(keys.nextLogIndex).value_or(0)), held.zero);
    if (held.zero.value && snapshot.valueOf(keys.step) == 0)
        logbook.held = held;
    if (const Reading description = device.reading(*keys.description);
        std::holds_alternative<QString>(description.lastKnown()))
        logbook.measuringPoint = std::get<QString>(description.lastKnown());
    logbook.device = device.identity();
    return logbook;
}

Task<Result<Logbook>> fetchLogbook(Device& device, const Keys& keys, Progress progress)
{
    const Result<> identified = co_await device.identify();
    if (!identified)
        co_return fail(identified.error());
    const int generation = device.generation();
    // The logbook is of use without these too.
    const Parameters extras = device.present(keys.presentCalibration() << keys.description);
    Snapshot all = co_await device.read(extras);
    if (all.error && all.error->cause == Cause::NoSuchRegister)
        all.error.reset();
    const QList<RegisterRead> steps =
        planReads(device.present(keys.logbook()), device.parameters(), device.profile().mostRead);

    for (qsizetype index = 0; index < steps.size() && !all.error; ++index) {
        const Snapshot part = co_await device.read(steps[index].parameters);
        all = {all.readings + part.readings, part.error};
        if (generation != device.generation())
            co_return deviceChanged();
        if (progress && !progress(double(index + 1) / double(steps.size())))
            co_return cancelled();
    }
    // Otherwise another sensor's entries could be filed under this one's serial number.
    Result<> same;
    if (!all.error)
        same = co_await device.identify();
    if (same && generation != device.generation())
        same = deviceChanged();
    co_return same.and_then([&] { return logbookFrom(device, keys, all); });
}

} // namespace lackmus::digiline
