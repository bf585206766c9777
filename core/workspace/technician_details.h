#pragma once

#include "core/history/record_settings.h"

namespace lackmus {

/// Who does the work, and how it is put on record. It is read anew each time, because the window
/// and the command line share the file.
class TechnicianDetails : public QObject
{
    Q_OBJECT

public:
    TechnicianDetails();

    [[nodiscard]] RecordSettings settings() const { return RecordSettings::load(m_path); }
    [[nodiscard]] Result<> save(const RecordSettings& settings) const
    {
        return settings.save(m_path);
    }
    [[nodiscard]] RuleStore ruleSets() const { return RuleStore(settings().limits.rules()); }
    /// The general set counts for a point whose own is not on this laptop.
    [[nodiscard]] RulesOf rulesOf() const;
    [[nodiscard]] Author author(const QDateTime& now) const
    {
        return {authorName(settings().usual.technician), now};
    }
    /// The name and the buffers hold for every sensor from now on, even if they cannot be saved.
    Result<> setUsualNotes(const Notes& notes);

signals:
    void usualNotesChanged(const lackmus::Notes& notes);

private:
    QString m_path;
};

} // namespace lackmus
