#include "core/base/file_rules.h"

#include "core/base/tr.h"

#include <QDir>
#include <QRegularExpression>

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

QString objectionToName(const QString& path)
{
    static const QRegularExpression drive(R"(^(//[?.]/)?([A-Za-z]:)?)");
    static const QRegularExpression forbidden(R"([<>:"|?*])");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    for (const QString& name : QString(path).replace(u'\\', u'/').remove(drive).split(u'/')) {
        if (name.contains(forbidden))
            return Tr::tr("Windows allows none of these in a name: %1").arg("< > : \" | ? *");
        if (name != u"." && name != u".." && (name.endsWith(u'.') || name.endsWith(u' ')))
            return Tr::tr("On Windows, a name cannot end in a dot or a space.");
        if (name.contains(device))
            return Tr::tr("Windows keeps the name “%1” for a device.")
                .arg(name.section(u'.', 0, 0));
    }
    return {};
}

} // namespace lackmus
