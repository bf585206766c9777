#include "ui/logbook/export_dialog.h"

#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"
#include "core/device/device_export.h"
#include "ui/widgets/file_dialogs.h"

namespace lackmus::ui {

void askToExport(const Logbook& logbook, QDate today, Banner* banner)
{
    askToExport(
        exportFileName(Tr::tr("Logbook"), logbook.device, today) + ".csv",
        [logbook](csv::Dialect dialect) { return logbookCsv(logbook, dialect); }, banner);
}

} // namespace lackmus::ui
