#include "ui/widgets/printing.h"

#include "core/base/stores.h"
#include "core/base/tr.h"
#include <QOperatingSystemVersion>
#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>

namespace lackmus::ui {
namespace {

Result<> printOn(QPrinter& printer, const QList<QImage>& pages)
{
    const auto failed = [] {
        return fail(Cause::File, Tr::tr("The printer did not take the pages."));
    };
    if (printer.outputFormat() == QPrinter::PdfFormat) {
        if (Result<> allowed = checkReplacing(printer.outputFileName(), "%PDF"); !allowed)
            return allowed;
    }
    // The pages have margins of their own.
    printer.setFullPage(true);
    QPainter painter;
    if (!painter.begin(&printer))
        return failed();
    for (const QImage& page : pages) {
        if (&page != pages.constData() && !printer.newPage())
            return failed();
        painter.drawImage(
            QRect({}, page.size().scaled(painter.viewport().size(), Qt::KeepAspectRatio)), page);
    }
    return painter.end() ? Result<>() : failed();
}

} // namespace

Result<> askToPrint(QWidget* parent, const std::function<void(const PrintPages&)>& then)
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    // Without a printer, the dialog of Linux offers to print to a file. That of Windows never
    // shows.
    if (printer->outputFormat() != QPrinter::NativeFormat
        && QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows)
        return fail(Cause::File, Tr::tr("No printer is set up on this computer."),
                    Tr::tr("Save it as a PDF instead."));
    printer->setPageSize(QPageSize::A4);
    auto* dialog = new QPrintDialog(printer.get(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QAbstractPrintDialog::PrintPageRange, false);
    // The connection keeps the printer for as long as the dialog lives.
    QObject::connect(dialog, &QDialog::accepted, dialog, [printer, then] {
        then([printer](const QList<QImage>& pages) { return printOn(*printer, pages); });
    });
    dialog->open();
    return {};
}

} // namespace lackmus::ui
