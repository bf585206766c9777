#include "core/calibration/buffer_store.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/base/yaml.h"

#include <QDir>

#include <cmath>

namespace lackmus {
namespace {

const Quantity* quantityIn(const yaml::Node& unit)
{
    QStringList units;
    for (const Quantity* quantity : allQuantities()) {
        if (units.emplace_back(quantity->scale.unit)
                .compare(yaml::string(unit), Qt::CaseInsensitive)
            == 0)
            return quantity;
    }
    yaml::refuseChoice(unit, units);
}

void readBufferSet(const yaml::Node& root, BufferSet& set)
{
    yaml::expectFormat(root, bufferSetFormat);
    yaml::expectKeys(root, {"format", "name", "unit", "source", "buffers"});
    set.name = yaml::text(yaml::required(root, "name"));
    set.quantity = quantityIn(yaml::required(root, "unit"));
    if (root["source"])
        set.source = yaml::string(root["source"]);
    for (const auto& [nominal, table] : yaml::entries(yaml::required(root, "buffers"))) {
        Buffer buffer{yaml::number(nominal)};
        for (const auto& [celsius, value] : yaml::entries(table)) {
            if (!buffer.table.emplace(yaml::number(celsius), yaml::number(value)).second)
                yaml::refuse(celsius,
                             Tr::tr("The key “%1” is used twice.").arg(yaml::string(celsius)));
        }
        if (const Result<> checked = checkBuffer(buffer, *set.quantity); !checked)
            yaml::refuse(nominal, checked.error().text());
        set.buffers << buffer;
    }
    if (set.buffers.isEmpty())
        yaml::refuse(root["buffers"], Tr::tr("A set needs at least one buffer."));
    std::ranges::sort(set.buffers, {}, &Buffer::nominal);
}

QByteArray toYaml(const BufferSet& set)
{
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << bufferSetFormat;
    out << "name" << YAML::DoubleQuoted << set.name.get().toStdString();
    out << "unit" << set.unit().toStdString();
    out << "source" << YAML::DoubleQuoted << set.source.toStdString();
    out << "buffers" << YAML::BeginMap;
    for (const Buffer& buffer : set.buffers) {
        out << yaml::spelled(buffer.nominal) << YAML::BeginMap;
        for (const auto& [celsius, value] : buffer.table)
            out << yaml::spelled(celsius) << yaml::spelled(value);
        out << YAML::EndMap;
    }
    out << YAML::EndMap << YAML::EndMap;
    return QByteArray(out.c_str()) + '\n';
}

Result<> checkSet(const BufferSet& set)
{
    if (set.buffers.isEmpty())
        return fail(Cause::BadInput, Tr::tr("A set needs at least one buffer."));
    for (const Buffer& buffer : set.buffers) {
        if (std::ranges::count(set.buffers, buffer.nominal, &Buffer::nominal) > 1)
            return fail(Cause::BadInput,
                        Tr::tr("The buffer %1 is listed twice.").arg(set.nameOf(buffer)));
        if (Result<> checked = checkBuffer(buffer, *set.quantity); !checked)
            return checked;
    }
    return {};
}

} // namespace

Result<> checkBuffer(const Buffer& buffer, const Quantity& quantity)
{
    const Scale& scale = quantity.scale;
    const QString nominal = formatNumber(buffer.nominal);
    if (!scale.range.contains(buffer.nominal)) {
        return fail(Cause::BadInput,
                    Tr::tr("The buffer %1 lies outside %2 to %3.")
                        .arg(nominal, formatQuantity(scale.range.lowest, 0, scale.unit),
                             formatQuantity(scale.range.highest, 0, scale.unit)));
    }
    if (buffer.table.size() < 2) {
        return fail(
            Cause::BadInput,
            Tr::tr("The buffer %1 needs values at two temperatures at least.").arg(nominal));
    }
    for (const auto& [celsius, value] : buffer.table) {
        if (celsius < -10 || celsius > 130) {
            return fail(Cause::BadInput,
                        Tr::tr("The buffer %1 has a row at %2 °C, outside -10 to 130 °C.")
                            .arg(nominal, formatNumber(celsius)));
        }
        if (std::abs(value - buffer.nominal)
            > quantity.widthAt(quantity.widestDrift, buffer.nominal)) {
            return fail(Cause::BadInput,
                        Tr::tr("The buffer %1 has the value %2 at %3 °C, which is too far from its "
                               "nominal value.")
                            .arg(nominal, formatNumber(value), formatNumber(celsius)));
        }
    }
    return {};
}

Result<BufferSet> loadBufferSet(const QString& path)
{
    BufferSet set;
    set.id = QFileInfo(path).completeBaseName();
    set.builtIn = path.startsWith(u':');
    const auto outcome =
        yaml::read(path, [&set](const yaml::Node& root) { readBufferSet(root, set); });
    if (!outcome)
        return fail(outcome.error());
    return set;
}

BufferStore::BufferStore(const QString& folder)
    : SetStore(
          {.builtInFolder = ":/buffers",
           .fixed = {},
           .load = loadBufferSet,
           .check = checkSet,
           .toYaml = toYaml,
           .noSuchSet =
               [](const QString& id) { return Tr::tr("There is no buffer set “%1”.").arg(id); }},
          folder)
{
}

QString BufferStore::defaultFolder()
{
    return dataFolder() + "/buffers";
}

BufferSet BufferStore::likeliest(const Quantity& quantity, const Bottles& bottles) const
{
    const auto matches = [&bottles](const BufferSet& set) {
        return std::ranges::count_if(set.buffers, [&](const Buffer& buffer) {
            return bottleFor(bottles, {buffer.nominal, set.unit()}, false).has_value();
        });
    };
    const BufferSet usual = find(quantity.standards().usualStandards).value_or(BufferSet());
    BufferSet best = usual;
    for (const BufferSet& set : sets()) {
        // Fewer buffers are more easily told apart.
        if (set.quantity == &quantity.standards() && matches(set) > matches(usual)
            && std::pair(matches(set), best.buffers.size())
                   > std::pair(matches(best), set.buffers.size()))
            best = set;
    }
    return best;
}

} // namespace lackmus
