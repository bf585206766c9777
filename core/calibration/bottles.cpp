#include "core/calibration/bottles.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"
#include <QDir>

namespace lackmus {
namespace {

QString bottlesPath()
{
    return dataFolder() + "/bottles.yaml";
}

/// "pH" for "PH".
QString knownUnit(const QString& typed)
{
    const QString usual = QString(typed).replace("us/", "µS/", Qt::CaseInsensitive);
    for (const Quantity* quantity : allQuantities() + conductivityQuantities()) {
        if (quantity->scale.unit.compare(usual, Qt::CaseInsensitive) == 0)
            return quantity->scale.unit;
    }
    return typed;
}

Bottle readBottle(const yaml::Node& node)
{
    yaml::expectKeys(node,
                     {"value", "unit", "maker", "lot", "use_by", "certificate", "uncertainty"});
    const auto text = [&node](const char* key) {
        return node[key] ? yaml::string(node[key]) : QString();
    };
    const Result<QDate> useBy = parseExpiry(text("use_by"));
    if (!useBy)
        yaml::refuse(node["use_by"], useBy.error().text());
    return {.value = yaml::number(yaml::required(node, "value")),
            .unit = knownUnit(yaml::string(yaml::required(node, "unit"))),
            .maker = text("maker"),
            .lot = text("lot"),
            .useBy = *useBy,
            .certificate = text("certificate"),
            .uncertainty = node["uncertainty"] ? std::optional(yaml::number(node["uncertainty"]))
                                               : std::nullopt};
}

QByteArray yamlOfBottles(const Bottles& bottles)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << bottlesFormat << "bottles" << YAML::BeginSeq;
    for (const Bottle& bottle : bottles) {
        out << YAML::BeginMap << "value" << yaml::spelled(bottle.value);
        for (const auto& [key, text] : {std::pair("unit", bottle.unit),
                                        {"maker", bottle.maker},
                                        {"lot", bottle.lot},
                                        {"use_by", bottle.useBy.toString(Qt::ISODate)},
                                        {"certificate", bottle.certificate}}) {
            if (!text.isEmpty())
                out << key << YAML::DoubleQuoted << text.toStdString();
        }
        if (const std::optional<double> uncertainty = bottle.uncertainty)
            out << "uncertainty" << yaml::spelled(*uncertainty);
        out << YAML::EndMap;
    }
    out << YAML::EndSeq << YAML::EndMap;
    return QByteArray(out.c_str()) + '\n';
}

Result<> checkBottle(const Bottle& bottle)
{
    const Quantity* quantity = quantityWithUnit(bottle.unit);
    if (quantity == nullptr) {
        QStringList units;
        for (const Quantity* known : allQuantities())
            units << known->scale.unit;
        return notOneOf(bottle.unit, units);
    }
    const Interval& range = quantity->scale.range;
    if (!range.contains(bottle.value))
        return fail(Cause::BadInput, Tr::tr("The buffer %1 lies outside %2 to %3.")
                                         .arg(formatNumber(bottle.value),
                                              formatQuantity(range.lowest, 0, bottle.unit),
                                              formatQuantity(range.highest, 0, bottle.unit)));
    const double largest = quantity->widthAt(50 * quantity->resolution, bottle.value);
    if (bottle.uncertainty && (*bottle.uncertainty <= 0 || *bottle.uncertainty > largest))
        return fail(Cause::BadInput,
                    Tr::tr("The uncertainty of %1 must be above 0, and %2 at most.")
                        .arg(bottle.name(), formatNumber(largest)));
    if (std::max({bottle.maker.size(), bottle.lot.size(), bottle.certificate.size()})
        > Bottle::longestText)
        return fail(Cause::BadInput,
                    Tr::tr("A maker, a lot or a certificate number may have %1 characters.")
                        .arg(Bottle::longestText));
    return {};
}

} // namespace

QString Bottle::name(Language in) const
{
    const Quantity* quantity = quantityWithUnit(unit);
    return quantity != nullptr ? nameOfStandard(*quantity, value, in)
                               : formatQuantity(value, -1, unit, in);
}

QString Bottle::describe(Language in) const
{
    return printable(joinFilled(
        {name(in), maker, lot.isEmpty() ? QString() : Tr::tr("lot %1", in).arg(lot),
         useBy.isValid() ? Tr::tr("use by %1", in).arg(formatDate(useBy, in)) : QString()},
        ", "));
}

std::optional<Bottle> bottleFor(const Bottles& bottles, const Measure& value, bool typed)
{
    const Quantity* quantity = quantityWithUnit(value.unit);
    if (quantity == nullptr || !value.value)
        return std::nullopt;
    // Labels round: 4.005 is sold as 4.00 and as 4.01.
    double distance = quantity->widthAt((typed ? 6.5 : 1.5) * quantity->resolution, *value.value);
    std::optional<Bottle> nearest;
    for (const Bottle& bottle : bottles) {
        if (bottle.unit == value.unit && std::abs(bottle.value - *value.value) < distance) {
            distance = std::abs(bottle.value - *value.value);
            nearest = bottle;
        }
    }
    return nearest;
}

Bottles inUnitOf(const Quantity& quantity, Bottles bottles)
{
    for (Bottle& bottle : bottles) {
        const Quantity* own = quantityWithUnit(bottle.unit);
        if (own == nullptr || &own->standards() != &quantity.standards())
            continue;
        const double factor = quantity.perBaseUnit / own->perBaseUnit;
        bottle.unit = quantity.scale.unit;
        bottle.value = convertedBy(factor, bottle.value);
        if (bottle.uncertainty)
            bottle.uncertainty = convertedBy(factor, *bottle.uncertainty);
    }
    return bottles;
}

QStringList bottleTitles()
{
    return {Tr::tr("Value"),
            Tr::tr("Unit"),
            Tr::tr("Maker"),
            Tr::tr("Lot"),
            Tr::tr("Use by"),
            Tr::tr("Certificate"),
            Tr::tr("Uncertainty (k = 2)")};
}

QStringList bottleCells(const Bottle& bottle)
{
    return {bottle.name().remove(bottle.unit).trimmed(),
            bottle.unit,
            printable(bottle.maker),
            printable(bottle.lot),
            formatDate(bottle.useBy),
            printable(bottle.certificate),
            bottle.uncertainty ? formatNumber(*bottle.uncertainty) : QString()};
}

Result<Bottle> parseBottle(const QStringList& cells)
{
    const auto cell = [&cells](int column) { return cells.value(column).trimmed(); };
    const Result<double> value = parseNumber(cell(0));
    const Result<QDate> useBy = parseExpiry(cell(4));
    const Result<double> uncertainty = cell(6).isEmpty() ? 0.0 : parseNumber(cell(6).remove(u'±'));
    if (!value || !uncertainty)
        return fail(value ? uncertainty.error() : value.error());
    if (!useBy)
        return fail(useBy.error());
    Bottle bottle{.value = *value,
                  .unit = knownUnit(cell(1)),
                  .maker = cell(2),
                  .lot = cell(3),
                  .useBy = *useBy,
                  .certificate = cell(5),
                  .uncertainty = cell(6).isEmpty() ? std::nullopt : std::optional(*uncertainty)};

    return checkBottle(bottle).map([&bottle] { return bottle; });
}

Result<> checkBottles(const Bottles& bottles)
{
    if (bottles.size() > mostBottles)
        return fail(Cause::BadInput, Tr::tr("The list may have %1 bottles.").arg(mostBottles));
    for (qsizetype index = 0; index < bottles.size(); ++index) {
        const Bottle& bottle = bottles[index];
        if (Result<> checked = checkBottle(bottle); !checked)
            return checked;
        if (bottleFor(bottles.first(index), {bottle.value, bottle.unit}, false))
            return fail(Cause::BadInput,
                        Tr::tr("The buffer %1 is listed twice.").arg(bottle.name()),
                        Tr::tr("List only the bottle that is in use."));
    }
    return {};
}

Result<Bottles> loadBottles()
{
    Bottles bottles;
    const auto read = [&bottles](const yaml::Node& root) {
        yaml::expectFormat(root, bottlesFormat);
        yaml::expectKeys(root, {"format", "bottles"});
        for (const yaml::Node& node : yaml::items(yaml::required(root, "bottles"))) {
            if (const Result<> checked = checkBottles(bottles << readBottle(node)); !checked)
                yaml::refuse(node, checked.error().text());
        }
    };
    if (!QFileInfo::exists(bottlesPath()))
        return bottles;
    return yaml::read(bottlesPath(), read).map([&bottles] { return bottles; });
}

Result<> saveBottles(Bottles bottles)
{
    std::ranges::sort(bottles, {}, [](const Bottle& bottle) {
        return std::pair(allQuantities().indexOf(quantityWithUnit(bottle.unit)), bottle.value);
    });
    return checkBottles(bottles).and_then(loadBottles).and_then([&bottles](const Bottles&) {
        QDir().mkpath(dataFolder());
        return replaceFile(bottlesPath(), yamlOfBottles(bottles));
    });
}

} // namespace lackmus
