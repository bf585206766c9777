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
    const auto number = [](double value) {
        return QString::number(value, 'f', QLocale::FloatingPointShortest).toStdString();
    };
    YAML::Emitter out;
    out << YAML::BeginMap << "format" << bufferSetFormat;
    out << "name" << YAML::DoubleQuoted << set.name.get().toStdString();
    out << "unit" << set.unit().toStdString();
    out << "source" << YAML::DoubleQuoted << set.source.toStdString();
    out << "buffers" << YAML::BeginMap;
    for (const Buffer& buffer : set.buffers) {
        out << number(buffer.nominal) << YAML::BeginMap;
        for (const auto& [celsius, value] : buffer.table)
            out << number(celsius) << number(value);
        out << YAML::EndMap;
    }
    out << YAML::EndMap << YAML::EndMap;
    return QByteArray(out.c_str()) + '\n';
}

Result<> checkSet(const BufferSet& set)
{
    if (set.name.get().trimmed().isEmpty())
        return fail(Cause::BadInput, Tr::tr("Give the set a name."));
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
        if (std::abs(value - buffer.nominal) > quantity.widestDrift) {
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

BufferStore::BufferStore(QString folder)
    : m_folder(std::move(folder))
{
    reload();
}

QString BufferStore::defaultFolder()
{
    return dataFolder() + "/buffers";
}

void BufferStore::reload()
{
    m_sets.clear();
    m_problems.clear();
    for (const QString& folder : {QString(":/buffers"), m_folder}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.yaml"}, QDir::Files)) {
            const QString id = file.completeBaseName();
            Result<BufferSet> set = loadBufferSet(file.filePath());
            if (find(id)) {
                set = fail(Cause::BadInput,
                           Tr::tr("%1 has the name of a built-in set.").arg(file.filePath()),
                           Tr::tr("Rename the file."));
            }
            if (set)
                m_sets << *set;
            else
                m_problems[id] = set.error();
        }
    }
}

Result<BufferSet> BufferStore::find(const QString& id) const
{
    QStringList ids;
    for (const BufferSet& set : m_sets) {
        if (set.id == id)
            return set;
        ids << set.id;
    }
    if (m_problems.contains(id))
        return fail(m_problems[id]);
    return fail(Cause::BadInput, Tr::tr("There is no buffer set “%1”.").arg(printable(id)),
                Tr::tr("Choose from: %1.").arg(ids.join(", ")));
}

QString BufferStore::pathOf(const QString& id) const
{
    return m_folder + u'/' + id + ".yaml";
}

QString BufferStore::freeId(const QString& name) const
{
    const QString stem = "own-" + fileNamePart(name).toLower();
    QString id = stem;
    for (int number = 2; QFile::exists(pathOf(id)); ++number)
        id = stem + u'-' + QString::number(number);
    return id;
}

Result<QString> BufferStore::save(BufferSet set)
{
    if (const Result<> checked = checkSet(set); !checked)
        return fail(checked.error());
    const Result<BufferSet> known = find(set.id);
    if (!known || known->builtIn)
        set.id = freeId(set.name.get());
    QDir().mkpath(m_folder);
    if (const Result<> written = replaceFile(pathOf(set.id), toYaml(set)); !written)
        return fail(written.error());
    reload();
    return set.id;
}

Result<> BufferStore::remove(const QString& id)
{
    if (const Result<BufferSet> known = find(id); !known)
        return fail(known.error());
    QFile file(pathOf(id));
    if (!file.remove()) {
        return fail(Cause::File, Tr::tr("Cannot delete %1.").arg(file.fileName()),
                    file.errorString() + u'.');
    }
    reload();
    return {};
}

} // namespace lackmus
