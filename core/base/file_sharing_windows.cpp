#include "core/base/file_sharing.h"

#include <QDir>

#include <windows.h>

namespace lackmus {

bool isKeptOpenElsewhere(const QString& path)
{
    if (!QFileInfo(path).isFile())
        return false;
    // Replacing it fails with no more than "access denied". Opening it alone tells why.
    const std::wstring name = QDir::toNativeSeparators(path).toStdWString();
    HANDLE file = CreateFileW(name.c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
    return false;
}

} // namespace lackmus
