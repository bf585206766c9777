#include "ui/history/certificate_dialog.h"

#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/records/logbook_export.h"
#include "core/reports/certificate.h"
#include "ui/widgets/file_dialogs.h"

namespace lackmus::ui {

void askForCertificate(const SensorHistory& sensor, const Record& record, const QDateTime& now,
                       Banner* banner)
{
    QStringList filters{Tr::tr("Certificate in English") + " (*.pdf)",
                        Tr::tr("Certificate in German") + " (*.pdf)"};
    QList languages{Language::English, Language::German};
    if (language() != languages.first()) {
        filters.move(1, 0);
        languages.move(1, 0);
    }
    const QDate day = (record.time().isValid() ? record.time() : now).date();
    askForFile(
        exportFileName(Tr::tr("Certificate"), sensor.device, day) + ".pdf", filters,
        [=](const QString& path, qsizetype chosen) {
            return exportFile(path, reports::certificate(sensor, record, Office::load(), now,
                                                         languages.value(chosen, language())));
        },
        banner);
}

} // namespace lackmus::ui
