#include "core/workspace/beaker_rules.h"

#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"

namespace lackmus {
namespace {

const SensorState& sensorOf(const Pick& pick)
{
    return pick.open->calibration.sensor();
}

Duration requestTime(const OpenDevice& open, const Parameters& request)
{
    // The time of a request that is no plain frame on a wire of ours.
    constexpr Duration elsewhere = 40ms;
    constexpr Duration toAnswer = 10ms;
    if (!open.connection.link().isSerial() || !open.connection.protocol().hasRegisters)
        return elsewhere;
    int first = std::numeric_limits<int>::max();
    int end = 0;
    for (const Parameter* parameter : request) {
        first = std::min(first, parameter->registers().start);
        end = std::max(end, parameter->registers().end());
    }
    const int bytes = 8 + 5 + 2 * (end - first);
    const LineSettings settings = open.device.place().settings;
    return settings.wireTime(open.framing() == Framing::Ascii ? 2 * bytes + 2 : bytes)
           + 2 * settings.frameGap() + toAnswer;
}

Result<> checkLineOf(const Pick& one, const QList<Pick>& picks)
{
    Duration cycle{};
    int fitting = 0;
    for (const Pick& pick : picks) {
        if (&pick.open->line != &one.open->line)
            continue;
        cycle += sampleTimeOf(*pick.open);
        fitting += int(cycle <= longestSampleCycle);
    }
    if (cycle <= longestSampleCycle)
        return {};
    return fail(Cause::BadInput,
                Tr::tr("The line %1 can sample only %2 of these sensors together.")
                    .arg(one.open->connection.link().name(), QString::number(fitting)),
                Tr::tr("Take fewer at a time, or a higher baud rate."));
}

} // namespace

QString Pick::title() const
{
    const Device& device = open->device;
    const Parameter* value = device.profile().find(channel.key);
    return QString("%1 @%2").arg(open->title(), QString::number(device.address()))
           + (value != nullptr ? ", " + value->label.get() : QString());
}

std::optional<Pick> companionFor(const OpenDevice& leader, OpenDevice& other)
{
    const Quantity& wanted = leader.calibration.sensor().quantity->standards();
    QList<Channel> channels{other.calibration.channel()};
    for (const Parameter* value : channelsOf(other.device))
        channels.append({.key = value->key});
    for (const Channel& channel : std::as_const(channels)) {
        const Quantity* quantity = quantityOf(other.device, channel);
        if (&other != &leader && quantity != nullptr && &quantity->standards() == &wanted)
            return Pick{&other, channel};
    }
    return std::nullopt;
}

void readAhead(const Pick& pick)
{
    OpenDevice& open = *pick.open;
    if (!open.line.claims.check(open.device, Work::Calibration))
        return;
    const Calibration& calibration = open.calibration;
    open.verification.dismiss();
    // A controller may have been set up anew at its keypad, and is quickly read.
    if (calibration.phase() != Sequence::Phase::Ready || calibration.channel() != pick.channel
        || calibration.sensor().goesByReadings)
        open.choose(pick.channel);
}

Duration sampleTimeOf(const OpenDevice& open)
{
    Duration time{};
    for (const Parameters& request :
         open.device.plan(open.device.present(open.calibration.sampled())))
        time += requestTime(open, request);
    return time;
}

Result<> checkCompany(const QList<Pick>& picks)
{
    QHash<QString, QString> filed;
    for (const Pick& pick : picks) {
        const SensorState& sensor = sensorOf(pick);
        if (&sensor.quantity->standards() != &sensorOf(picks.first()).quantity->standards())
            return fail(Cause::BadInput,
                        Tr::tr("%1 and %2 do not measure the same quantity.")
                            .arg(picks.first().title(), pick.title()),
                        sensor.possibleUnits.isEmpty()
                                && sensorOf(picks.first()).possibleUnits.isEmpty()
                            ? QString()
                            : Tr::tr("If a device does not report its unit, give the unit first."));
        const QString key = historyOf(pick.open->device, sensor).id;
        if (!key.isEmpty() && filed.contains(key))
            return fail(Cause::BadInput,
                        Tr::tr("The history cannot tell %1 from %2.").arg(filed[key], pick.title()),
                        Tr::tr("Give one of them another address."));
        filed[key] = pick.title();
        if (Result<> fast = checkLineOf(pick, picks); !fast)
            return fast;
    }
    return {};
}

Choice converted(Choice choice, const Quantity& from, const Quantity& to)
{
    if (choice.typed && from.perBaseUnit != to.perBaseUnit)
        choice.typed = convertedBy(to.perBaseUnit / from.perBaseUnit, *choice.typed);
    return choice;
}

Plan planFor(const Pick& pick, Plan plan, const QList<Pick>& all, const Quantity& planned)
{
    // The others wait meanwhile.
    constexpr Duration longestPatience = 20s;
    const SensorState& sensor = sensorOf(pick);
    if (!sensor.methods.contains(plan.method)) {
        plan.checkPoints = plan.points();
        plan.method = Method::Check;
    }
    pick.open->equipment().addTo(plan);
    if (plan.buffers.id.isEmpty())
        plan.buffers = BufferStore().likeliest(planned, plan.bottles);
    for (Choice& choice : plan.choices)
        choice = converted(choice, planned, *sensor.quantity);
    if (plan.tolerance)
        plan.tolerance->amount =
            converted({.typed = plan.tolerance->amount}, planned, *sensor.quantity).typed;
    plan.patience = std::min(plan.patience, longestPatience);
    plan.company = int(std::ranges::count_if(
        all, [&pick](const Pick& other) { return &other.open->line == &pick.open->line; }));
    plan.borrowsTemperature = plan.method == Method::Check && sensor.goesByReadings
                              && !plan.temperature && !sensor.measuresTemperature
                              && std::ranges::any_of(all, [](const Pick& other) {
                                     return sensorOf(other).measuresTemperature;
                                 });
    return plan;
}

} // namespace lackmus
