#include "app/desktop/demo_site.h"

#include "app/desktop/demo_plant.h"
#include "core/base/tr.h"
#include "core/calibration/procedure.h"
#include "core/workspace/new_points.h"

namespace lackmus::desktop {
namespace {

struct DemoPoint {
    QString name;
    int checkedDaysAgo = 0; ///< For a device without a logbook. With 0 it never was.
    bool needsChecks = true;
};

/// By the device's address.
QMap<int, DemoPoint> demoPoints(Language in)
{
    return {
        {1, {Tr::tr("Neutralisation outlet", in)}}, {31, {Tr::tr("Aeration basin", in)}},
        {32, {Tr::tr("Acid waste inlet", in)}},     {33, {Tr::tr("Final clarifier", in)}},
        {11, {Tr::tr("Lime dosing", in), 12}},      {12, {Tr::tr("Chromate reduction", in), 12}},
        {13, {Tr::tr("Rinse bath", in), 12}},       {14, {Tr::tr("Pure water", in), 12}},
        {15, {Tr::tr("Buffer tank", in), 12}},      {21, {Tr::tr("Flocculation", in), 41}},
        {22, {Tr::tr("Cooling tower", in), 11}},    {23, {Tr::tr("Brine tank", in), 11}},
        {254, {Tr::tr("Chlorine outlet", in), 11}}, {247, {Tr::tr("Plant outlet", in), 11}},
        {246, {Tr::tr("Analyzer", in), 0, false}},  {245, {Tr::tr("Sampler", in), 0, false}}};
}

DemoPoint demoPointAt(const SitePoint& point, Language in)
{
    if (point.request.framing == Framing::Profibus)
        return {Tr::tr("Plant inlet", in)};
    return demoPoints(in).value(point.address());
}

SiteDetails demoDetails(Language in)
{
    return {.name = Tr::tr("Demo treatment plant", in),
            .customer = Tr::tr("Example Works", in),
            .address = Tr::tr("1 Example Road, Sampletown", in)};
}

template <typename T>
T finish(VirtualClock& clock, Task<T> task)
{
    Scope scope(clock);
    Promise<T> result = scope.guard(std::move(task));
    return clock.advanceUntil([&result] { return result.isSettled(); }, 10min)
               ? result.await_resume()
               : T(cancelled());
}

/// A check beside a reference instrument, which it passed.
void addPastCheck(NewPoint& found, const Quantity& quantity, double reading, const QDateTime& time)
{
    const QString& unit = quantity.scale.unit;
    const Limit usual = RuleSet().toleranceFor(unit);
    const Limit limit = usual == Limit() ? Limit{.percent = 5} : usual;
    const double shown = roundedAs(unit, reading, reading);
    const double reference = roundedAs(unit, shown - 0.3 * limit.at(shown).value_or(0), shown);
    const Point point{
        .signal = {.value = shown}, .reference = {.value = reference}, .reading = shown};
    const CalibrationRun run{.id = newId(),
                             .time = time,
                             .verdict = Verdict::Checked,
                             .layout = Layout::Check,
                             .before = found.held,
                             .after = found.held,
                             .points = {{.reference = {reference, unit},
                                         .signal = point.signal,
                                         .before = {shown, unit}}},
                             .utc = time.toUTC(),
                             .follows = QString(),
                             .proof = Proof{.tolerance = {unit, limit},
                                            .asFound = {point},
                                            .goesByReadings = true,
                                            .instrument = "Demo"}};
    if (found.sensor)
        found.sensor->records.append(
            {.id = run.id, .tag = found.sensor->device.tag, .attempt = run});
}

} // namespace

QList<NewPoint> readDemoPoints(const QDateTime& now)
{
    VirtualClock clock(now);
    DemoPlant plant(clock, now.date());
    Workspace workspace(clock, Monitor::Polling::Off);
    QList<NewPoint> points;
    for (const auto& [name, request] : plant.seats()) {
        OpenLine* line =
            workspace.addLine(plant.makeLink(name), request.framing.value_or(Framing::Rtu))
                .value_or(nullptr);
        OpenDevice* open = line != nullptr
                               ? finish(clock, workspace.attach(*line, request)).value_or(nullptr)
                               : nullptr;
        Result<NewPoint> found =
            open != nullptr ? finish(clock, readNewPoint({open}, {})) : cancelled();
        if (!found)
            continue;
        const DemoPoint own = demoPointAt(found->point, language());
        const Channel channel{.key = found->point.key};
        const Quantity* quantity = quantityOf(open->device, channel);
        const Parameter* value = channelsOf(open->device).value(0);
        const std::optional<double> reading =
            value != nullptr ? open->device.reading(*value).number() : std::nullopt;
        if (own.checkedDaysAgo > 0 && quantity != nullptr && reading)
            addPastCheck(*found, *quantity, *reading,
                         QDateTime(now.date().addDays(-own.checkedDaysAgo), {10, 0})
                             .addSecs(600 * points.size()));
        found->line.id = name;
        found->point.name = own.name;
        found->point.needsChecks = own.needsChecks;
        points << *found;
    }
    return points;
}

Result<> makeDemoSite(const QList<NewPoint>& points, const Author& author)
{
    return sites::addPoints(demoSiteId.toString(), demoDetails(language()), points, author)
        .map([](const sites::Additions&) {});
}

Result<> translateDemoSite(const SiteState& site, const Author& author)
{
    const Language other = language() == Language::German ? Language::English : Language::German;
    if (site.site.name != demoDetails(other).name)
        return {};
    Result<> done = sites::changeDetails(site.site.id, demoDetails(language()), author);
    for (const PointState& point : site.points) {
        if (done && point.name() == demoPointAt(point.point, other).name)
            done = sites::changePoint(site.site.id, point.point.id,
                                      {.name = demoPointAt(point.point, language()).name}, author);
    }
    return done;
}

} // namespace lackmus::desktop
