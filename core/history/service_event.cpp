#include "core/history/service_event.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QUuid>

namespace lackmus {

Conformity OutputTest::judge(const Step& step) const
{
    // 4.1 less 4 is not exactly 0.1 in binary.
    constexpr double slack = 1e-9;
    if (!step.arrived)
        return Conformity::NotJudged;
    return std::abs(*step.arrived - step.level) <= tolerance + slack ? Conformity::Passed
                                                                     : Conformity::Failed;
}

Conformity OutputTest::conformity() const
{
    QList<Conformity> all;
    for (const Step& step : steps)
        all << judge(step);
    if (all.contains(Conformity::Failed))
        return Conformity::Failed;
    return all.isEmpty() || all.contains(Conformity::NotJudged) ? Conformity::NotJudged
                                                                : Conformity::Passed;
}

QString OutputTest::format(double level) const
{
    if (!unit.isEmpty())
        return formatQuantity(level, -1, unit);
    return level != 0 ? Tr::tr("On") : Tr::tr("Off");
}

QString OutputTest::verdict() const
{
    return conformity() == Conformity::NotJudged ? Tr::tr("Unfinished") : nameOf(conformity());
}

QList<QStringList> OutputTest::rows() const
{
    QList<QStringList> all{{Tr::tr("Driven to"), Tr::tr("Arrived"), Tr::tr("Result")}};
    for (const Step& step : steps)
        all << QStringList{format(step.level), step.arrived ? format(*step.arrived) : QString(),
                           step.arrived ? nameOf(judge(step)) : QString()};
    return all;
}

ServiceEvent makeEvent(const QDateTime& time, const QString& technician,
                       const decltype(ServiceEvent::what)& what)
{
    return {.id = QUuid::createUuid().toString(QUuid::Id128),
            .time = time,
            .technician = technician,
            .what = what};
}

QString codeOf(const ServiceEvent& event)
{
    return QStringList{"device-calibration", "electrode-change", "loop-test"}.at(
        qsizetype(event.what.index()));
}

QString describe(const OutputTest& test)
{
    QStringList steps;
    for (const OutputTest::Step& step : test.steps)
        steps << test.format(step.level) + " → "
                     + (step.arrived ? test.format(*step.arrived) : "–");
    if (!test.unit.isEmpty())
        steps << Tr::tr("tolerance ±%1").arg(test.format(test.tolerance));
    return Tr::tr("Loop test of %1: %2 (%3)")
        .arg(test.output.get(), test.verdict(), steps.join("; "));
}

QString describe(const ServiceEvent& event)
{
    if (const auto* calibration = event.as<DeviceCalibration>())
        return describe(*calibration);
    if (const auto* change = event.as<ElectrodeChange>())
        return Tr::tr("New electrode (change no. %1)").arg(change->counter);
    return printable(describe(std::get<OutputTest>(event.what)));
}

QList<QStringList> eventRows(const QList<ServiceEvent>& events)
{
    QList<QStringList> rows{{Tr::tr("Time"), Tr::tr("Technician"), Tr::tr("Service event")}};
    for (const ServiceEvent& event : events)
        rows << QStringList{formatTime(event.time), printable(event.technician), describe(event)};
    return rows;
}

} // namespace lackmus
