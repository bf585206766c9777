#include "core/device/parameter_model.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/profile/comparison.h"

namespace lackmus {

ParameterModel::ParameterModel(Device& device, Edits& edits)
    : m_device(device)
    , m_edits(edits)
{
    connect(&device, &Device::readingsChanged, this, [this] {
        announce(Present);
        announce(Range);
    });
}

void ParameterModel::announce(Column column)
{
    if (!m_shown.isEmpty())
        emit dataChanged(index(0, column), index(int(m_shown.size()) - 1, column));
}

void ParameterModel::show(bool withGroups, const std::function<bool(const Parameter&)>& wanted)
{
    beginResetModel();
    m_withGroups = withGroups;
    m_shown = m_device.parameters();
    m_shown.removeIf([&](const Parameter* parameter) {
        return !parameter->hasLocation() || !wanted(*parameter);
    });
    endResetModel();
}

void ParameterModel::showGroup(const QString& group)
{
    show(false, [&group](const Parameter& parameter) { return parameter.group == group; });
}

void ParameterModel::showMatches(const QString& words)
{
    const QStringList parts = words.split(u' ', Qt::SkipEmptyParts);
    show(true, [&](const Parameter& parameter) {
        const bool numbered = parameter.registers().count > 0;
        const QString text = m_device.profile().titleOf(parameter) + u' ' + parameter.key
                             + (numbered ? QString() : u' ' + m_device.locationOf(parameter));
        return std::ranges::all_of(parts, [&](const QString& part) {
            bool isHex = part.startsWith("0x", Qt::CaseInsensitive);
            return isHex ? part.toInt(&isHex, 16) == m_device.wireAddress(parameter) && isHex
                               && numbered
                         : text.contains(part, Qt::CaseInsensitive);
        });
    });
}

void ParameterModel::showEdits()
{
    show(true, [this](const Parameter& parameter) { return m_edits.contains(parameter.key); });
}

Result<Setting> ParameterModel::settingFor(const Parameter& parameter, const Edit& edit) const
{
    return edit.chosen ? makeSetting(m_device, parameter, *edit.chosen)
                       : parseSetting(m_device, parameter.key, edit.typed);
}

Intentions ParameterModel::intentions() const
{
    Intentions intended;
    for (const Parameter* parameter : m_device.parameters(m_edits.keys())) {
        if (const Result<Setting> setting = settingFor(*parameter, m_edits[parameter->key]))
            intended[parameter] = setting->value;
    }
    return intended;
}

std::optional<Error> ParameterModel::mistakeIn(const Parameter& parameter) const
{
    if (!m_edits.contains(parameter.key))
        return std::nullopt;
    const Intentions intended = intentions();
    const Result<> checked =
        settingFor(parameter, m_edits[parameter.key]).and_then([&](const Setting& setting) {
            // A limit that is not read yet is checked before writing.
            return limitsOf(m_device.readings(), parameter, intended)
                       ? checkLimits(m_device.readings(), parameter, setting.value, intended)
                       : Result<>();
        });
    return checked ? std::nullopt : std::optional(checked.error());
}

Result<QList<Setting>> ParameterModel::settings() const
{
    QList<Setting> all;
    const Intentions intended = intentions();
    for (const Parameter* parameter : m_device.parameters()) {
        if (const auto mistake = mistakeIn(*parameter))
            return fail(mistake->cause, m_device.profile().titleOf(*parameter), mistake->text());
        if (intended.contains(parameter))
            all.append({.parameter = parameter,
                        .value = intended[parameter],
                        .unit = {},
                        .typed = m_edits[parameter->key].chosen ? QString()
                                                                : m_edits[parameter->key].typed});
    }
    return all;
}

void ParameterModel::discard(const QStringList& keys)
{
    for (const QString& key : keys)
        m_edits.remove(key);
    announce(Wanted);
    emit editsChanged();
}

void ParameterModel::settle(const Parameter& parameter, const Value& value)
{
    m_edits[parameter.key] = {formatNumber(toNumber(value).value_or(0)), value};
    announce(Wanted);
    emit editsChanged();
}

int ParameterModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_shown.size());
}

int ParameterModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ParameterModel::presentText(const Parameter& parameter) const
{
    const Reading reading = m_device.reading(parameter);
    if (!reading.time.isValid())
        return "…";
    const QString value = parameter.isStored()
                              ? formatExactly(parameter, reading.value, reading.unit)
                              : formatReading(reading);
    return reading.quality == Quality::Good ? value : value + " (" + reading.reason + u')';
}

QString ParameterModel::wantedText(const Parameter& parameter) const
{
    if (!m_edits.contains(parameter.key))
        return {};
    const Edit edit = m_edits[parameter.key];
    const Result<Setting> setting = settingFor(parameter, edit);
    return formatExactly(parameter, setting ? setting->value : Value(edit.typed),
                         m_device.reading(parameter).unit);
}

QString ParameterModel::typedText(const Parameter& parameter) const
{
    if (m_edits.contains(parameter.key) || parameter.access == Access::Secret)
        return m_edits.value(parameter.key).typed;
    const Value value = m_device.reading(parameter).value;
    if (const auto* whole = std::get_if<qint64>(&value))
        return QString::number(*whole);
    if (const auto* real = std::get_if<double>(&value))
        return formatNumber(*real);
    if (const auto* time = std::get_if<QDateTime>(&value))
        return time->toString(u"yyyy-MM-dd HH:mm:ss");
    return value == Value() ? QString() : formatValue(parameter, value);
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Parameter& parameter = *m_shown[index.row()];
    if (role == Qt::EditRole && index.column() == Wanted)
        return typedText(parameter);
    // A tooltip is markup.
    if (role == Qt::ToolTipRole && index.column() == Present)
        return QString("<p>" + presentText(parameter).toHtmlEscaped() + "</p>");
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case Name:
        return m_withGroups ? m_device.profile().titleOf(parameter) : parameter.label.get();
    case Present:
        return presentText(parameter);
    case Wanted:
        return wantedText(parameter);
    case Range:
        return parameter.access == Access::ReadOnly
                   ? QString()
                   : describeLimits(m_device.readings(), parameter, intentions());
    default:
        return parameter.factory == Value() || parameter.access == Access::Secret
                   ? QString()
                   : formatExactly(parameter, parameter.factory, parameter.unit);
    }
}

bool ParameterModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const Parameter& parameter = *m_shown[index.row()];
    const QString typed = value.toString();
    Edit edit{typed};
    if (value.typeId() == QMetaType::LongLong)
        edit.chosen = qint64{value.toLongLong()};
    const Result<Setting> parsed = settingFor(parameter, edit);
    const Value present = m_device.reading(parameter).value;
    const bool emptied = typed.trimmed().isEmpty()
                         && (parameter.type != Type::Text || present == Value()
                             || parameter.access == Access::Secret);
    if (emptied
        || (parsed && !asThousands(typed) && isSameValue(parameter, parsed->value, present)))
        m_edits.remove(parameter.key);
    else
        m_edits[parameter.key] = edit;
    announce(Wanted);
    announce(Range);
    emit editsChanged();
    return true;
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags all = QAbstractTableModel::flags(index);
    if (index.column() == Wanted) {
        const Parameter& parameter = *m_shown[index.row()];
        all.setFlag(Qt::ItemIsEditable,
                    checkSettable(m_device, parameter)
                        && (parameter.sendsStatus || parameter.hasStatus
                            || m_device.reading(parameter).quality != Quality::Unassigned));
    }
    return all;
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    switch (section) {
    case Name:
        return Tr::tr("Parameter");
    case Present:
        return Tr::tr("Value");
    case Wanted:
        return Tr::tr("New value");
    case Range:
        return Tr::tr("Range");
    case Factory:
        return Tr::tr("Factory");
    default:
        return {};
    }
}

} // namespace lackmus
