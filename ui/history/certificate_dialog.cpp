#include "ui/history/certificate_dialog.h"

#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"
#include "core/device/device_export.h"
#include "core/reports/certificate.h"
#include "ui/widgets/file_dialogs.h"

namespace lackmus::ui {

void askForCertificate(const SensorHistory& sensor, const Record& record,
                       const TechnicianDetails& details, const QDateTime& now, Banner* banner)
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
        [=, &details](const QString& path, qsizetype chosen) {
            return exportFile(path, reports::certificate(sensor, record, details.settings(), now,
                                                         languages.value(chosen, language())));
        },
        banner);
}

} // namespace lackmus::ui
