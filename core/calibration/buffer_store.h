#pragma once

#include "core/base/result.h"
#include "core/calibration/buffers.h"

namespace lackmus {

constexpr int bufferSetFormat = 1;

/// The buffer sets that come with the program, and the user's own, one YAML file each.
class BufferStore
{
public:
    /// The user's sets live in `folder`.
    explicit BufferStore(QString folder = defaultFolder());
    static QString defaultFolder();

    [[nodiscard]] const QList<BufferSet>& sets() const { return m_sets; }
    /// Files that could not be loaded. They stay untouched, and the other sets work.
    [[nodiscard]] QList<Error> problems() const { return m_problems.values(); }
    [[nodiscard]] Result<BufferSet> find(const QString& id) const;

    /// Stores a set of the user's. One without an id gets a new one, which is returned.
    Result<QString> save(BufferSet set);
    Result<> remove(const QString& id);

private:
    void reload();
    [[nodiscard]] QString pathOf(const QString& id) const;
    [[nodiscard]] QString freeId(const QString& name) const;

    QString m_folder;
    QList<BufferSet> m_sets;
    QMap<QString, Error> m_problems;
};

Result<BufferSet> loadBufferSet(const QString& path);
/// Refuses a table that is too short, out of range, or far from its nominal value.
Result<> checkBuffer(const Buffer& buffer, const Quantity& quantity);

} // namespace lackmus
