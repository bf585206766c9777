#pragma once

#include "core/device/forcing.h"
#include <QLockFile>

namespace lackmus {

constexpr int forcingNoteFormat = 1;

/// A forcing as it lies on the disk, from before its first write until it is released. After a
/// crash, that is all that knows of it.
struct ForcingNote {
    QString path;
    QString device; ///< In words, for when it is not connected.
    QDateTime until;
    Forcing forcing;
    /// For a device without a serial number: the bytes of some of its settings, by key.
    QMap<QString, QByteArray> marks;
    QString port;         ///< Where such a device was.
    bool mustAsk = false; ///< Somebody else has forced the output since.

    [[nodiscard]] Parameters markedIn(const Profile& profile) const
    {
        return profile.findAll(marks.keys());
    }
    /// Whether the device still has those settings, by the latest readings.
    [[nodiscard]] bool fits(const Device& device) const;
};

/// With a path of its own. `consent` holds the marks.
ForcingNote noteFor(const Device& device, const Forcing& forcing, const Consent& consent,
                    const QString& port);
Result<> saveNote(const ForcingNote& note);
Result<ForcingNote> loadNote(const QString& path, const Profile& profile);

/// Whether there is a note about any device of its type. That takes no serial number.
bool mayHaveNotes(const Device& device);
QStringList notePathsFor(const Device& device);

/// Null while some run of Lackmus has the note.
std::shared_ptr<QLockFile> lockOn(const QString& notePath);
/// The notes that no run of Lackmus looks after: what each says, by its path.
QMap<QString, QString> unattendedNotes();

} // namespace lackmus
