#include "core/calibration/measure.h"

#include "core/base/format.h"

#include "core/base/tr.h"
#include <algorithm>
#include <cmath>

namespace lackmus {

int decimalsFor(int digits, double near)
{
    constexpr int most = 7;
    const double size = std::isfinite(near) && near != 0 ? std::abs(near) : 1;
    return std::clamp(digits - 1 - int(std::floor(std::log10(size))), 0, most);
}

QString formatMeasure(const Measure& measure, Language in)
{
    if (!measure.value || std::isnan(*measure.value))
        return "–";
    int decimals = measure.unit == u"pH" ? 2 : decimalsFor(4, *measure.value);
    if (measure.unit == u"mV" || measure.unit == u"%" || measure.unit.startsWith(u'°'))
        decimals = 1;
    return formatQuantity(*measure.value, decimals, printable(measure.unit), in);
}

QString codeOf(Coefficients::Field field)
{
    const QStringList codes{"zero", "slope", "alkaline_slope", "cell_constant", "cell_constant_2"};
    return codes.at(std::ranges::find(Coefficients::fields, field) - Coefficients::fields.begin());
}

QString nameOf(Coefficients::Field field, Language in)
{
    const QStringList names{Tr::tr("Zero point", in), Tr::tr("Slope", in),
                            Tr::tr("Alkaline slope", in), Tr::tr("Cell constant", in),
                            Tr::tr("Cell constant, range 2", in)};
    return names.at(std::ranges::find(Coefficients::fields, field) - Coefficients::fields.begin());
}

QList<Coefficients::Field> fieldsToShow(const Coefficients& one, const Coefficients& other)
{
    const auto tells = [](const Coefficients& all, Coefficients::Field field) {
        return all.*field != Measure()
               && (field != &Coefficients::alkalineSlope || all.*field != all.slope);
    };
    QList<Coefficients::Field> found;
    for (const Coefficients::Field field : Coefficients::fields) {
        if (tells(one, field) || tells(other, field))
            found << field;
    }
    return found;
}

bool isSame(const Coefficients& one, const Coefficients& other)
{
    return std::ranges::all_of(Coefficients::fields, [&](Coefficients::Field field) {
        return nearlyEqual((one.*field).value, (other.*field).value);
    });
}

bool nearlyEqual(std::optional<double> one, std::optional<double> other, double tolerance)
{
    if (!one || !other)
        return one == other;
    return std::abs(*one - *other) <= tolerance * std::max(1.0, std::abs(*one));
}

QString nameOf(Method method)
{
    switch (method) {
    case Method::ZeroPoint:
        return Tr::tr("Zero point");
    case Method::TwoPoint:
        return Tr::tr("Two-point");
    case Method::Check:
        return Tr::tr("Check only");
    case Method::CellConstant:
        return Tr::tr("Cell constant");
    }
    return {};
}

} // namespace lackmus
