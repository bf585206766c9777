#include "core/history/record_settings.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QDir>
#include <QSettings>

namespace lackmus {

Result<> RecordSettings::check() const
{
    if (company.size() > longestCompany || company.count(u'\n') >= mostCompanyLines)
        return fail(Cause::BadInput,
                    Tr::tr("The company's details may have %1 lines and %2 characters.")
                        .arg(mostCompanyLines)
                        .arg(longestCompany));
    return checkRules(limits.rules()).and_then([this] { return checkNotes(usual); });
}

RecordSettings RecordSettings::load(const QString& path)
{
    const QSettings file(path, QSettings::IniFormat);
    const auto text = [&file](const char* key) { return file.value(key).toString(); };
    RecordSettings settings{text("company"), QByteArray::fromBase64(text("logo").toLatin1())};
    const Limits limits{parseNumber(text("slope_limit")).value_or(Limits().slope),
                        parseInteger(text("interval_days"), 1, RuleSet::longestInterval)
                            .value_or(Limits().intervalDays)};
    settings.limits = checkRules(limits.rules()) ? limits : Limits();
    settings.usual = {.technician = text("technician"),
                      .lot = text("lot"),
                      .expiry = QDate::fromString(text("expiry"), Qt::ISODate)};
    return settings;
}

Result<> RecordSettings::save(const QString& path) const
{
    if (Result<> checked = check(); !checked)
        return checked;
    QSettings file(path, QSettings::IniFormat);
    const QString what = cannotWrite(file.fileName());
    if (const int found = file.value("format").toInt(); found > format)
        return fail(Cause::File, what,
                    Tr::tr("It is of format %1, from a newer Lackmus. This one knows format %2, "
                           "and leaves it as it is.")
                        .arg(found)
                        .arg(format));
    file.setValue("format", format);
    file.setValue("company", company);
    file.setValue("logo", QString::fromLatin1(logo.toBase64()));
    file.setValue("slope_limit", limits.slope);
    file.setValue("interval_days", limits.intervalDays);
    file.setValue("technician", usual.technician);
    file.setValue("lot", usual.lot);
    file.setValue("expiry", usual.expiry.toString(Qt::ISODate));
    file.sync();
    if (file.status() != QSettings::NoError)
        return fail(Cause::File, what);
    return {};
}

} // namespace lackmus
