#include "ui/trends/trends_page.h"

#include "core/base/file_rules.h"
#include "core/base/files.h"
#include "core/base/stores.h"
#include "core/base/tr.h"
#include "core/trends/import.h"
#include "core/trends/trend_export.h"
#include "core/trends/trend_file.h"
#include "ui/trends/import_dialog.h"
#include "ui/trends/record_dialog.h"
#include "ui/trends/trend_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/questions.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QMenu>
#include <QPushButton>

namespace lackmus::ui {

TrendsPage::TrendsPage(Workspace& workspace)
    : m_workspace(workspace)
    , m_recorder(workspace.recorder())
    , m_files(new QComboBox)
    , m_record(mainButton(Tr::tr("Stop recording"), this, [this] { switchRecording(); }))
    , m_state(note())
    , m_banner(new Banner)

    , m_job(new JobBar)
    , m_empty(note(Tr::tr(
          "Record the values of connected devices, choose an earlier recording, or open a file: "
          "the export of a data logger or a sonde, or a trend that Lackmus saved as CSV.")))
    , m_view(new TrendView)
    , m_worker(workspace.clock())
{
    m_files->setObjectName("recordings");
    m_files->setAccessibleName(Tr::tr("Recordings"));
    m_files->setPlaceholderText(Tr::tr("Recordings"));
    m_files->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_files->setMinimumHeight(34);
    QLabel* title = heading(Tr::tr("Trends"), theme::titleSize);
    title->setWordWrap(false);
    auto* bar = new QHBoxLayout;
    bar->addWidget(title);
    bar->addSpacing(10);
    bar->addWidget(m_files, 1);
    bar->addWidget(m_record);
    bar->addWidget(button(Tr::tr("Open a file…"), this, [this] {
        askToOpen(Tr::tr("Trend"),
                  Tr::tr("Logger exports and trends")
                      + " (*.txt *.csv *.tsv *.cdf *.dat *.log *.trend)",
                  this, [this](const QString& path) { open(path); });
    }));
    bar->addWidget(makeMenu());
    QBoxLayout* rows = pageRows(this);
    rows->addLayout(bar);
    for (QWidget* part : std::initializer_list<QWidget*>{m_state, m_banner, m_job})
        rows->addWidget(part);
    rows->addWidget(m_empty, 1, Qt::AlignTop);
    rows->addWidget(m_view, 1);

    connect(m_files, &QComboBox::activated, this, &TrendsPage::choose);
    connect(&m_recorder, &Recorder::changed, this, &TrendsPage::showRecorder);
    showTrend(Trend());
}

QPushButton* TrendsPage::makeMenu()
{
    QPushButton* more = button(Tr::tr("More"), this, [] {});
    auto* menu = new QMenu(more);
    m_needTrend << menu->addAction(Tr::tr("Export to CSV…"), this, &TrendsPage::exportCsv)
                << menu->addAction(Tr::tr("Save as a picture…"), this, [this] {
                       askToSave(fileName(".png"), m_view->png(), m_banner);
                   });
    m_remove = menu->addAction(Tr::tr("Delete this recording…"), this, &TrendsPage::remove);
    more->setMenu(menu);
    return more;
}

void TrendsPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showRecorder();
    listFiles();
}

void TrendsPage::listFiles()
{
    m_files->clear();
    if (m_recording)
        m_files->addItem(Tr::tr("Live: the latest %1 samples").arg(Recorder::tailLength),
                         QString());
    for (const QFileInfo& file : trend_file::saved())
        m_files->addItem(file.completeBaseName(), file.filePath());
    const bool own = !m_path.isEmpty() && m_files->findData(m_path) >= 0;
    m_remove->setEnabled(own && (m_path != m_recorder.path() || !m_recording));
    if (!own && !m_path.isEmpty())
        m_files->addItem(QFileInfo(m_path).fileName(), m_path);
    m_files->setCurrentIndex(m_files->findData(m_path));
}

void TrendsPage::choose()
{
    open(m_files->currentData().toString());
}

void TrendsPage::open(const QString& path)
{
    m_wanted = path;
    if (path.isEmpty()) {
        showFile(path, m_recording ? m_recorder.tail() : Trend());
        return;
    }
    m_job->run(
        Tr::tr("Reading the file…"),
        [&](const Progress&) { return m_worker.run([path] { return previewTrend(path, {}); }); },
        [this, path](const ImportPreview& preview) {
            if (path != m_wanted)
                return;
            if (preview.lines.isEmpty()) {
                showFile(path, preview.trend);
                return;
            }
            auto* dialog = new ImportDialog(m_workspace.clock(), path, preview, this);
            connect(dialog, &QDialog::accepted, this,
                    [this, dialog, path] { showFile(path, dialog->trend()); });
            dialog->open();
        });
}

void TrendsPage::showFile(const QString& path, const Result<Trend>& trend)
{
    m_path = path;
    listFiles();
    showTrend(trend);
}

void TrendsPage::showTrend(const Result<Trend>& trend)
{
    m_view->present(trend.value_or(Trend()));
    const bool any = !m_view->trend().series.empty();
    m_view->setVisible(any);
    m_empty->setVisible(!any);
    for (QAction* action : std::as_const(m_needTrend))
        action->setEnabled(any);

    constexpr int mostRemarks = 4;
    if (!trend)
        m_banner->present(trend.error());
    else if (const QStringList& remarks = trend->remarks; !remarks.isEmpty())
        m_banner->present(Tone::Warning, {},
                          remarks.mid(0, mostRemarks).join(u'\n')
                              + (remarks.size() > mostRemarks ? " …" : ""));
    else
        m_banner->hide();
}

void TrendsPage::showRecorder()
{
    // A recording counts until its last sample is on the disk.
    const bool recording = m_recorder.isRunning() || !m_recorder.isSaved();
    m_record->setText(m_recorder.isRunning() ? Tr::tr("Stop recording") : Tr::tr("Record…"));
    m_state->setVisible(recording);
    m_state->setText(Tr::tr("Samples on the disk: %1, in %2")
                         .arg(m_recorder.saved())
                         .arg(QDir::toNativeSeparators(m_recorder.path())));
    if (std::exchange(m_recording, recording) != recording) {
        const bool showsEnd = !recording && m_path.isEmpty() && m_recorder.saved() > 0;
        recording || m_path.isEmpty() ? open(showsEnd ? m_recorder.path() : QString())
                                      : listFiles();
    } else if (recording && m_path.isEmpty() && isVisible()) {
        m_view->isVisible() ? m_view->present(m_recorder.tail(), true)
                            : showTrend(m_recorder.tail());
    }
    if (const auto& problem = m_recorder.problem())
        m_banner->present(Tone::Bad,
                          Tr::tr("The latest samples are not on the disk. Lackmus keeps trying."),
                          problem->text());
    else if (m_troubled)
        m_banner->hide();
    m_troubled = m_recorder.problem().has_value();
}

void TrendsPage::switchRecording()
{
    if (m_recorder.isRunning())
        m_recorder.stop();
    else if (m_workspace.devices().isEmpty())
        m_banner->present(Tone::Info, Tr::tr("Connect a device first."));
    else
        (new RecordDialog(m_workspace, this))->open();
}

QString TrendsPage::fileName(const char* suffix) const
{
    return QFileInfo(m_path.isEmpty() ? m_recorder.path() : m_path).completeBaseName() + "_"
           + Tr::tr("Trend") + suffix;
}

void TrendsPage::exportCsv()
{
    askForTable(fileName(".csv"), m_banner, [this](const QString& path, csv::Dialect dialect) {
        // The live view holds only the end of its recording.
        const auto save = [path, dialect, source = m_path,
                           file = m_path.isEmpty() ? m_recorder.path() : QString(),
                           shown = m_view->trend()] {
            return (file.isEmpty() ? shown : openTrend(file)).and_then([&](const Trend& trend) {
                return exportFile(path, trendCsv(trend, dialect), {source});
            });
        };
        m_banner->present(Tone::Info, Tr::tr("Saving…"));
        whenDone(this, m_worker.run(save),
                 [this, path](const Result<>& saved) { tellSaved(path, saved, m_banner); });
    });
}

void TrendsPage::remove()
{
    confirm(this, Tr::tr("Delete this recording for good?"), QFileInfo(m_path).fileName(),
            Tr::tr("Delete"), Tr::tr("No"), [this, path = m_path] {
                if (QFile file(path); !file.remove())
                    m_banner->present(Tone::Bad, Tr::tr("Cannot delete %1.").arg(path),
                                      asSentence(file.errorString()));
                else
                    open({});
            });
}

} // namespace lackmus::ui
