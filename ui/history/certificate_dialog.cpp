#include "ui/history/certificate_dialog.h"

#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/device/device_export.h"
#include "ui/history/point_dialog.h"
#include "ui/history/record_settings_dialog.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/printing.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QPushButton>
#include <QUrl>

namespace lackmus::ui {
namespace {

qsizetype additionsTo(const Record& record)
{
    return record.attempt ? record.attempt->asLeft.size() + record.attempt->revisions.size() : 0;
}

} // namespace

void CertificateDialog::offer(const RecordTools& tools, const SensorHistory& sensor,
                              const Record& record, QWidget* parent)
{
    RecordSettingsDialog::afterLetterhead(tools.details, parent, [=] {
        (new CertificateDialog(tools, sensor, record, parent))->open();
    });
}

CertificateDialog::CertificateDialog(const RecordTools& tools, const SensorHistory& sensor,
                                     const Record& record, QWidget* parent)
    : QDialog(parent)
    , m_tools(tools)
    , m_certificate{.sensor = sensor, .record = record}
    , m_pages(new QVBoxLayout)
    , m_language(new QComboBox)
    , m_notice(new Banner)
    , m_banner(new Banner)
{
    setWindowTitle(Tr::tr("Certificate"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(960, parent->window()->height() - 20);
    m_language->setAccessibleName(Tr::tr("Language"));
    m_language->addItems({"English", "Deutsch"});
    m_language->setCurrentIndex(language() == Language::German ? 1 : 0);
    connect(m_language, &QComboBox::activated, this, &CertificateDialog::showPages);

    auto* rows = new QVBoxLayout(this);
    rows->addWidget(scrolling(m_pages), 1);
    rows->addWidget(m_notice);
    rows->addWidget(m_banner);
    rows->addLayout(makeButtons());
    load();
}

QLayout* CertificateDialog::makeButtons()
{
    const auto openAndReload = [this](QDialog* dialog) {
        connect(dialog, &QDialog::accepted, this, [this] { load(); });
        dialog->open();
    };
    auto* row = new QHBoxLayout;
    row->addWidget(m_language);
    row->addWidget(button(Tr::tr("Letterhead…"), this, [this, openAndReload] {
        openAndReload(new RecordSettingsDialog(m_tools.details,
                                               RecordSettingsDialog::Part::Letterhead, this));
    }));
    row->addWidget(button(Tr::tr("Customer…"), this, [this, openAndReload] {
        const SensorHistory& sensor = m_certificate.sensor;
        openAndReload(new PointDialog(m_tools, sensor, sensor.point(), this));
    }));
    row->addStretch();
    row->addWidget(button(Tr::tr("Close"), this, [this] { reject(); }));
    row->addWidget(button(Tr::tr("Open"), this, [this] { issue([this] { openInViewer(); }); }));
    row->addWidget(button(Tr::tr("Print…"), this, [this] { print(); }));
    QPushButton* saving = mainButton(Tr::tr("Save as PDF…"), this, [this] { save(); });
    row->addWidget(saving);
    saving->setDefault(true);
    return row;
}

Language CertificateDialog::chosenLanguage() const
{
    return m_language->currentIndex() == 1 ? Language::German : Language::English;
}

QString CertificateDialog::fileName() const
{
    const QDateTime time = m_certificate.record.time();
    return exportFileName(Tr::tr("Certificate", chosenLanguage()), m_certificate.sensor.device,
                          (time.isValid() ? time : m_tools.clock.wallTime()).date())
           + ".pdf";
}

void CertificateDialog::load(const std::function<void()>& then)
{
    const SensorHistory& sensor = m_certificate.sensor;
    whenDone(this, m_tools.archive.load(sensor.device.simulated, QStringList{sensor.key()}),
             [this, then](const Result<history::Contents>& contents) {
                 const SensorHistory kept = contents.value_or(history::Contents()).sensors.value(0);
                 const Record& own = m_certificate.record;
                 const auto record =
                     std::ranges::find(kept.records, own.lastingId(), &Record::lastingId);
                 // What could not be written to the history must not vanish from the page.
                 if (record != kept.records.end() && additionsTo(*record) >= additionsTo(own)) {
                     m_certificate.record = *record;
                     m_certificate.sensor = kept;
                 }
                 m_certificate.settings = m_tools.details.settings();
                 m_certificate.rules =
                     m_tools.details.rulesOf()(m_certificate.sensor.pointOf(m_certificate.record));
                 m_certificate.issue = m_certificate.validIssue();
                 const QList<CertificateIssue>& issued = m_certificate.record.certificates;
                 if (m_certificate.issue)
                     m_notice->hide();
                 else
                     m_notice->present(
                         Tone::Info, {},
                         issued.isEmpty()
                             ? Tr::tr("It gets its number when you save, print or open it.")
                             : Tr::tr("It differs from the certificate %1, which it will replace "
                                      "under a new number.")
                                   .arg(issued.last().number));
                 showPages();
                 if (then)
                     then();
             });
}

void CertificateDialog::showPages()
{
    while (const std::unique_ptr<QLayoutItem> item{m_pages->takeAt(0)})
        delete item->widget();
    constexpr int dotsPerInch = 105;
    for (QImage page :
         m_certificate.pictures(chosenLanguage(), qRound(dotsPerInch * devicePixelRatioF()))) {
        page.setDevicePixelRatio(devicePixelRatioF());
        auto* picture = new QLabel;
        picture->setObjectName("page");
        picture->setAccessibleName(Tr::tr("Certificate"));
        picture->setPixmap(QPixmap::fromImage(page));
        m_pages->addWidget(picture, 0, Qt::AlignHCenter);
    }
}

void CertificateDialog::issue(const std::function<void()>& then)
{
    m_banner->hide();
    load([this, then] {
        if (m_certificate.issue) {
            then();
            return;
        }
        whenDone(
            this,
            m_tools.archive.issueCertificate(m_certificate.sensor, m_certificate.record,
                                             m_certificate.fingerprint(), m_tools.clock.wallTime()),
            [this, then](const Result<CertificateIssue>& issued) {
                if (issued) {
                    m_certificate.issue = *issued;
                    m_notice->hide();
                    showPages();
                } else {
                    m_notice->present(Tone::Warning,
                                      Tr::tr("It cannot get a number, and is saved as a draft."),
                                      issued.error().text());
                }
                then();
            });
    });
}

void CertificateDialog::save()
{
    askForPath(fileName(), {"PDF (*.pdf)"}, m_banner, [this](const QString& path, qsizetype) {
        issue([this, path] {
            tellSaved(path, exportFile(path, m_certificate.pdf(chosenLanguage())), m_banner);
        });
    });
}

void CertificateDialog::print()
{
    const Result<> asked = askToPrint(this, [this](const PrintPages& printPages) {
        issue([this, printPages] {
            const Result<> printed = printPages(m_certificate.pictures(chosenLanguage(), 300));
            printed ? m_banner->present(Tone::Good, Tr::tr("It is being printed."))
                    : m_banner->present(printed.error());
        });
    });
    if (!asked)
        m_banner->present(asked.error());
}

void CertificateDialog::openInViewer()
{
    const QString folder = dataFolder() + "/certificates";
    const QString path =
        folder + u'/'
        + (m_certificate.issue ? fileNamePart(m_certificate.issue->number) + u'_' : QString())
        + fileName();
    QDir().mkpath(folder);
    if (const Result<> saved = replaceFile(path, m_certificate.pdf(chosenLanguage())); !saved)
        m_banner->present(saved.error());
    else if (!QDesktopServices::openUrl(QUrl::fromLocalFile(path)))
        m_banner->present(Tone::Warning, Tr::tr("No program for PDF files was found."),
                          Tr::tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
}

} // namespace lackmus::ui
