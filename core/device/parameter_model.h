#pragma once

#include "core/device/limits.h"
#include "core/device/setting.h"

#include <QAbstractTableModel>

namespace lackmus {

/// What an editor has yielded: a value, or a text that is still to be read as one.
struct Edit {
    QString typed;
    std::optional<Value> chosen;

    bool operator==(const Edit&) const = default;
};

/// What is not written yet, by key. A mistake stays until it is mended.
using Edits = QMap<QString, Edit>;

/// Some of a device's parameters, with their values and the user's edits.
class ParameterModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Name, Present, Wanted, Range, Factory, ColumnCount };

    ParameterModel(Device& device, Edits& edits);

    void showGroup(const QString& group);
    /// Those whose label, group, key or register holds each of the words.
    void showMatches(const QString& words);
    void showEdits();
    [[nodiscard]] const Parameters& shown() const { return m_shown; }

    /// Why its edit cannot be written, if there is one that cannot.
    [[nodiscard]] std::optional<Error> mistakeIn(const Parameter& parameter) const;
    /// All edits, or the first mistake.
    [[nodiscard]] Result<QList<Setting>> settings() const;
    void discard(const QStringList& keys);
    /// Says what an ambiguous edit means.
    void settle(const Parameter& parameter, const Value& value);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

signals:
    void editsChanged();

private:
    void show(bool withGroups, const std::function<bool(const Parameter&)>& wanted);
    void announce(Column column);
    [[nodiscard]] Result<Setting> settingFor(const Parameter& parameter, const Edit& edit) const;
    [[nodiscard]] Intentions intentions() const;
    [[nodiscard]] QString presentText(const Parameter& parameter) const;
    [[nodiscard]] QString wantedText(const Parameter& parameter) const;
    [[nodiscard]] QString typedText(const Parameter& parameter) const;

    Device& m_device;
    Edits& m_edits;
    Parameters m_shown;
    bool m_withGroups = false;
};

} // namespace lackmus
