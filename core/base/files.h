#pragma once

#include "core/base/result.h"

class QIODevice;

namespace lackmus {

/// How the message begins when that fails.
QString cannotRead(const QString& path);
QString cannotWrite(const QString& path);

Result<QByteArray> readFile(const QString& path, qint64 maxBytes);
Failure tooLarge(const QString& path, qint64 maxBytes);

/// Reads UTF-8, UTF-16 or Windows-1252. Line ends become "\n".
Result<QString> readTextFile(const QString& path, qint64 maxBytes);
QString decodeText(const QByteArray& bytes);

/// A short write gives no reason. This goes on until all is written or the system names one.
bool writeAll(QIODevice& file, QByteArrayView content);

/// Replaces the file atomically. On failure an existing file stays as it was. For a path that the
/// user has named, there is `exportFile`.
Result<> replaceFile(const QString& path, const QByteArray& content);

/// Reduces a text from a user or a device to a harmless part of a file name.
QString fileNamePart(const QString& text);

} // namespace lackmus
