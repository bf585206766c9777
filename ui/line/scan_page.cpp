#include "ui/line/scan_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/procedure.h"
#include "core/workspace/new_points.h"
#include "ui/model/preferences.h"
#include "ui/site/site_dialogs.h"
#include "ui/theme/style.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/questions.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

QString actionFor(Hit::State state, bool isOpen)
{
    switch (state) {
    case Hit::State::Pending:
    case Hit::State::Known:
        return isOpen ? Tr::tr("Show") : Tr::tr("Open");
    case Hit::State::Unknown:
        return Tr::tr("Show registers");
    case Hit::State::Garbled:
        return Tr::tr("Check the line");
    case Hit::State::LeftAlone:
        break;
    }
    return {};
}

constexpr int actionColumn = 5;

} // namespace

ScanPage::ScanPage(Workspace& workspace, OpenLine& line)
    : m_workspace(workspace)
    , m_line(line)
    , m_addresses(new QLineEdit(QString("%1-%2")
                                    .arg(line.connection.protocol().lowestAddress)
                                    .arg(line.connection.protocol().highestAddress)))
    , m_start(button(Tr::tr("Find devices"), this,
                     [this] { m_line.scan.isRunning() ? m_line.scan.cancel() : start(); }))
    , m_doing(label())
    , m_progress(new QProgressBar)
    , m_banner(new Banner)
    , m_table(textTable({Tr::tr("Address"),
                         Tr::tr("Line"),
                         Tr::tr("Device type"),
                         Tr::tr("Tag"),
                         Tr::tr("Serial number"),
                         {}},
                        Tr::tr("Devices found")))
    , m_job(new JobBar)
{
    m_table->setObjectName("hits");
    m_addresses->setMaximumWidth(160);
    m_progress->setAccessibleName(Tr::tr("Find devices"));
    m_progress->setMaximumWidth(220);
    auto* top = new QHBoxLayout;
    addField(top, Tr::tr("Addresses"), m_addresses);
    top->addWidget(m_start);
    top->addWidget(m_doing, 1);
    top->addWidget(m_progress);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(top);
    rows->addWidget(m_banner);
    rows->addLayout(makeOffers());
    rows->addWidget(m_table, 1);
    rows->addLayout(makeBottomRow());

    connect(&line.scan, &Scan::progressed, this, &ScanPage::showProgress);
    connect(&line.scan, &Scan::hitChanged, this, &ScanPage::showHits);
    connect(&workspace, &Workspace::added, this, &ScanPage::showHits);
    connect(&workspace, &Workspace::closing, this, &ScanPage::showHits, Qt::QueuedConnection);
    connect(m_table, &QTableWidget::cellActivated, this,
            [this](int row) { act(hits().value(row), false); });
    connect(&workspace, &Workspace::openingChanged, this, [this] {
        if (const auto& problem = m_workspace.problem(); problem && isVisible())
            m_banner->present(*problem);
    });
    showHits();
    showProgress();
}

QBoxLayout* ScanPage::makeOffers()
{
    const auto again = [this](bool ScanOptions::* flag) {
        ScanOptions options = m_line.scan.options();
        std::invoke(flag, options) = true;
        start(options);
    };
    m_check = button(Tr::tr("Check the line"), this, [this] { emit checkRequested({}); });
    m_thorough =
        button(Tr::tr("Search thoroughly"), this, [again] { again(&ScanOptions::thorough); });
    m_everything =
        button(Tr::tr("Search all settings"), this, [again] { again(&ScanOptions::everything); });
    m_insist = button(Tr::tr("Send anyway…"), this, [this, again] {
        askToInsist(this, [again] { again(&ScanOptions::insist); });
    });
    auto* row = new QHBoxLayout;
    for (QPushButton* offer : {m_check, m_thorough, m_everything, m_insist})
        row->addWidget(offer);
    row->addStretch();
    return row;
}

QBoxLayout* ScanPage::makeBottomRow()
{
    m_openAll = button(Tr::tr("Open all"), this, [this] { open(hits()); });
    m_save = button(Tr::tr("Save as a site…"), this, [this] {
        auto* dialog = new SiteDialog(m_workspace, m_line, hits(), this);
        connect(dialog, &SiteDialog::added, this, &ScanPage::pointsAdded);
        dialog->open();
    });
    connect(m_job, &JobBar::runningChanged, this, &ScanPage::showHits);
    auto* row = new QHBoxLayout;
    row->addWidget(m_job, 10);
    row->addStretch(1);
    row->addWidget(m_openAll);
    row->addWidget(m_save);
    return row;
}

void ScanPage::start(ScanOptions options)
{
    const Result<QList<int>> addresses =
        parseAddresses(m_addresses->text(), m_line.connection.framing());
    if (!addresses)
        m_banner->present(addresses.error());
    if (!addresses || m_line.scan.isRunning())
        return;
    options.addresses = *addresses;
    // Finding nothing, it stops before the long search, and offers the ways on.
    options.brief = !options.everything;
    options.recent.clear();
    for (const preferences::Recent& recent : preferences::recent()) {
        if (!recent.endpoint.network
            && &protocolOf(recent.endpoint.framing) == &m_line.connection.protocol())
            options.recent.append({{recent.line, recent.endpoint.framing}, recent.address});
    }
    m_table->setRowCount(0);
    m_openAll->setEnabled(false);
    m_save->setEnabled(false);
    m_banner->hide();
    whenDone(this, m_line.scan.run(options), [this](const Result<>& ended) {
        if (ended || ended.error().cause != Cause::Claimed)
            return;
        showHits();
        m_banner->present(ended.error());
    });
}

QList<Hit> ScanPage::hits() const
{
    QList<Hit> sorted = m_line.scan.hits();
    std::ranges::stable_sort(sorted, {}, &Hit::address);
    return sorted;
}

QWidget* ScanPage::makeActions(const Hit& hit, bool isOpen)
{
    auto* cell = new QWidget;
    auto* row = new QHBoxLayout(cell);
    row->setContentsMargins(0, 2, 4, 2);
    if (isOpen)
        row->addWidget(heading(Tr::tr("Connected"), 1));
    row->addStretch();
    if (hit.state == Hit::State::Known || m_line.connection.protocol().lendsLine)
        row->addWidget(button(actionFor(hit.state, isOpen), this,
                              [this, hit, isOpen] { act(hit, !isOpen && hits().size() > 1); }));
    if (hit.profile && dynamic_cast<const Adjustable*>(hit.profile->driver.get()) != nullptr)
        row->addWidget(button(Tr::tr("Calibrate"), this, [this, hit] {
            open({hit}, [this](OpenDevice* device) { emit calibrationRequested(device); });
        }));
    return cell;
}

void ScanPage::showHits()
{
    const QList<Hit> all = hits();
    bool hasKnown = false;
    bool hasClosed = false;
    m_table->setRowCount(int(all.size()));
    for (int row = 0; row < all.size(); ++row) {
        const Hit& hit = all[row];
        const bool isOpen = m_line.connection.isAttached(hit.place());
        const QStringList cells{
            QString::number(hit.address),
            m_line.connection.link().isSerial() ? hit.dialect.text() : QString(), hit.describe(),
            printable(hit.identity.tag), printable(hit.identity.serialNumber)};
        hasKnown = hasKnown || hit.state == Hit::State::Known;
        hasClosed = hasClosed || (hit.state == Hit::State::Known && !isOpen);
        // A row that stays the same keeps its buttons, so that no click is lost.
        const QStringList shown = QStringList(cells) << actionFor(hit.state, isOpen);
        if (m_table->item(row, 0) != nullptr && m_table->item(row, 0)->data(Qt::UserRole) == shown)
            continue;
        for (int column = 0; column < cells.size(); ++column)
            m_table->setItem(row, column, new QTableWidgetItem(cells[column]));
        m_table->item(row, 0)->setData(Qt::UserRole, shown);
        if (QWidget* old = m_table->cellWidget(row, actionColumn))
            old->hide();
        m_table->setCellWidget(row, actionColumn, makeActions(hit, isOpen));
    }
    fitColumns(m_table, 260);
    m_table->resizeRowsToContents();
    m_openAll->setEnabled(hasClosed && !m_job->isRunning());
    m_save->setEnabled(hasKnown && !m_job->isRunning());
    theme::setMain(m_save, hasKnown);
}

void ScanPage::open(const QList<Hit>& wanted, const std::function<void(OpenDevice*)>& then)
{
    m_job->run(
        Tr::tr("Connecting…"),
        [&](const Progress& progress) { return openHits(m_workspace, m_line, wanted, progress); },
        [this, then](const OpenedHits& opened) {
            if (!opened.problems.isEmpty())
                m_banner->present(Tone::Warning, {}, opened.problems.join(u'\n'));
            else if (then && !opened.devices.isEmpty())
                then(opened.devices.first());
        });
}

void ScanPage::act(const Hit& hit, bool stays)
{
    if (hit.state == Hit::State::LeftAlone)
        m_banner->present(Tone::Info, hit.describe());
    else if (hit.state == Hit::State::Unknown)
        emit registersRequested(hit.request());
    else if (hit.state == Hit::State::Garbled)
        emit checkRequested(hit.request());
    else if (stays)
        whenDone(this, m_workspace.attach(m_line, hit.request()),
                 [this, hit](const Result<OpenDevice*>& opened) {
                     // It may have been asked for twice.
                     if (!opened && !m_line.connection.isAttached(hit.place()))
                         m_banner->present(opened.error());
                 });
    else
        m_workspace.openOn(m_line, hit.request());
}

void ScanPage::showProgress()
{
    const Scan& scan = m_line.scan;
    m_start->setText(scan.isRunning() ? Tr::tr("Stop") : Tr::tr("Find devices"));
    m_addresses->setEnabled(!scan.isRunning());
    theme::setMain(m_start, !scan.isRunning() && scan.hits().isEmpty());
    m_progress->setVisible(scan.isRunning());
    m_progress->setValue(int(100 * scan.progress()));
    m_doing->setText(scan.isRunning()
                         ? scan.doing() + u'\n'
                               + Tr::tr("About %1 left").arg(formatAge(scan.timeLeft()))
                         : Tr::tr("Lackmus listens first, and then only reads."));
    showOutcome();
}

void ScanPage::showOutcome()
{
    const Scan& scan = m_line.scan;
    const Result<> outcome = scan.outcome().value_or(Result<>());
    const bool ended = scan.outcome().has_value();
    const bool stopped = !outcome && outcome.error().cause == Cause::Cancelled;
    const bool nothing = ended && scan.hits().isEmpty() && (outcome || stopped);
    const bool lends = m_line.connection.protocol().lendsLine;
    m_check->setVisible(nothing && lends);
    m_thorough->setVisible(ended && (outcome || stopped) && !scan.options().thorough);
    m_everything->setVisible(ended && scan.leftSomeOut());
    m_insist->setVisible(lends && !outcome && outcome.error().cause == Cause::OtherMaster);
    if (!ended)
        return;
    const QString rest =
        joinFilled({scan.remark(),
                    scan.leftSomeOut()
                        ? Tr::tr("At the unlikely settings only the usual addresses were tried.")
                        : QString()},
                   " ");
    if (!outcome && !stopped)
        m_banner->present(outcome.error());
    else if (nothing)
        m_banner->present(
            Tone::Warning, Tr::tr("No device answers."),
            (rest + u' ' + Tr::tr("A thorough search waits at every address, and takes minutes."))
                .trimmed());
    else
        m_banner->present(Tone::Good, Tr::tr("Devices found: %1").arg(scan.hits().size()),
                          stopped ? outcome.error().message : rest);
}

} // namespace lackmus::ui
