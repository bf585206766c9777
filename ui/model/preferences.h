#pragma once

#include "core/base/language.h"
#include "core/workspace/workspace.h"

/// What the window remembers from one start to the next.
namespace lackmus::ui::preferences {

constexpr int format = 1;

struct Recent {
    Endpoint endpoint;
    LineSettings line;
    int address = 1;
    QString title;
    std::optional<ByteOrder> order;
    std::optional<Duration> timeout;
    QString profileId; ///< Where the user chose one.
    bool readOnly = false;
};

QList<Recent> recent();
void addRecent(const Recent& connection);
/// Keeps that list up to date with what the workspace connects and moves.
void rememberConnections(Workspace& workspace);

std::optional<Language> language();
void setLanguage(Language language);

enum class Key {
    BufferSet,
    ExportFolder,
    Appearance,
    Traffic,
    TrafficShare,
    Method,
    StableFor,
    CsvDialect,
    Way,
    Host,
    Port,
    Baud,
    Instrument,
    LetterheadAsked,
    DaysAhead
};
QString text(Key key);
void setText(Key key, const QString& value);

/// So many days before its date, a measuring point counts as due.
int daysAhead();

QByteArray geometry();
void setGeometry(const QByteArray& geometry);

} // namespace lackmus::ui::preferences
