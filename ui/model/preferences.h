#pragma once

#include "core/base/language.h"
#include "core/device/connection.h"

/// What the window remembers from one start to the next.
namespace lackmus::ui::preferences {

constexpr int format = 1;

struct Recent {
    QString port;
    LineSettings line;
    int address = 1;
    QString title;
};

QList<Recent> recent();
void addRecent(const Recent& connection);

std::optional<Language> language();
void setLanguage(Language language);

enum class Key { BufferSet, ExportFolder };
QString text(Key key);
void setText(Key key, const QString& value);

QByteArray geometry();
void setGeometry(const QByteArray& geometry);

} // namespace lackmus::ui::preferences
