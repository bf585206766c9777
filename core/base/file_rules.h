#pragma once

#include <QString>

namespace lackmus {

/// Whether another program has the file open in a way that keeps us out, as Excel does on Windows.
bool isKeptOpenElsewhere(const QString& path);

/// Empty unless the system forbids that path, or would quietly take it for another.
QString objectionToName(const QString& path);

/// Windows ends its messages with a full stop, and Linux does not.
inline QString asSentence(const QString& systemMessage)
{
    return systemMessage.endsWith(u'.') ? systemMessage : systemMessage + u'.';
}

} // namespace lackmus
