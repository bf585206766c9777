#include "ui/diagnostics/diagnostics_page.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/logbook_export.h"
#include "core/diagnostics/code_book.h"
#include "core/diagnostics/status_export.h"
#include "core/diagnostics/telegram.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/refresher.h"
#include "ui/widgets/tables.h"

#include "core/device/device_export.h"
#include "core/device/pages.h"
#include "core/diagnostics/counters.h"
#include "ui/diagnostics/channel_card.h"
#include "ui/diagnostics/code_dialog.h"
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>
#include <QTableWidget>

namespace lackmus::ui {

DiagnosticsPage::DiagnosticsPage(OpenDevice& open)
    : m_open(open)
    , m_grid(new QGridLayout)
    , m_problem(new Banner)
    , m_saved(new Banner)
    , m_test(new Banner)
{
    m_grid->setColumnStretch(0, 1);
    auto* rows = new QVBoxLayout;
    rows->addWidget(m_problem);
    rows->addLayout(m_grid);
    if (const QString notice = ownMappingNotice(open.device); !notice.isEmpty())
        rows->addWidget(note(notice));
    if (abilityOf<TelegramSource>(open.device) != nullptr)
        addTelegram(rows);
    addEvents(rows);
    if (statusSourceOf(open.device).isRatedByDevice())
        addCodeTexts(rows);
    addCommunication(rows);
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins({});
    outer->addWidget(scrolling(rows));
    followReadings(this, open.device, [this] { showStatus(); });
}

void DiagnosticsPage::addTelegram(QBoxLayout* rows)
{
    QLabel* summary = label();
    QTableWidget* table = textTable({}, Tr::tr("Diagnosis telegram"));
    table->setObjectName("telegram");
    table->setMinimumHeight(210);
    rows->addWidget(heading(Tr::tr("Diagnosis telegram"), theme::sectionSize));
    rows->addWidget(summary);
    rows->addWidget(table, 1);
    const auto present = [summary, table, &device = m_open.device] {
        const auto telegram = telegramOf(device);
        summary->setText(telegram
                             ? summaryOf(*telegram).join(", ")
                             : abilityOf<TelegramSource>(device)->latestTelegram(device).reason);
        showRows(table, telegram ? tableOf(*telegram) : QList<QStringList>());
    };
    followReadings(table, m_open.device, present);
}

void DiagnosticsPage::addEvents(QBoxLayout* rows)
{
    auto* bar = new QHBoxLayout;
    bar->addWidget(heading(Tr::tr("Came and went while connected"), theme::sectionSize), 1);
    bar->addWidget(button(Tr::tr("Export to CSV…"), this, [this] {
        const Device& device = m_open.device;
        askToExport(
            exportFileName(Tr::tr("Diagnostics"), device.identity(),
                           device.clock().wallTime().date())
                + ".csv",
            [identity = device.identity(), events = m_open.statusLog.events()](
                csv::Dialect dialect) { return statusLogCsv(identity, events, dialect); },
            m_saved);
    }));
    QTableView* table = tableView(&m_open.statusLog, Tr::tr("Came and went while connected"));
    table->setObjectName("events");
    table->setMinimumHeight(150);
    table->setColumnWidth(0, fontMetrics().averageCharWidth() * 26);
    rows->addLayout(bar);
    rows->addWidget(m_saved);
    rows->addWidget(table, 1);
}

void DiagnosticsPage::addCommunication(QBoxLayout* rows)
{
    const bool counters = canUpdateCounters(m_open.device);
    const bool loop = m_open.device.hasLoopTest();
    auto* bar = new QHBoxLayout;
    if (counters || loop)
        bar->addWidget(heading(Tr::tr("Communication"), theme::sectionSize), 1);
    if (counters)
        bar->addWidget(button(Tr::tr("Update the counters"), this, [this] { updateCounters(); }));
    if (loop)
        bar->addWidget(button(Tr::tr("Echo test"), this, [this] { runLoopTest(); }));
    rows->addLayout(bar);
    if (counters) {
        rows->addWidget(note(Tr::tr("The Modbus counters are as of their last update.")));
    }
    rows->addWidget(m_test);
    rows->addWidget(new CardGrid(m_open, Page::Diagnostics, 2));
}

void DiagnosticsPage::addCodeTexts(QBoxLayout* rows)
{
    const Profile& profile = m_open.device.profile();
    auto* outcome = new Banner;
    const auto take = [this, outcome, &profile](const QString& path) {
        const Result<CodesAdded> added = loadCodeBook(path).and_then(
            [&profile](const CodeBook& book) { return addCodes(profile, book); });
        added ? outcome->present(Tone::Good, describe(*added)) : outcome->present(added.error());
        showStatus();
    };
    auto* bar = new QHBoxLayout;
    bar->addWidget(heading(Tr::tr("Your texts for codes"), theme::sectionSize), 1);
    bar->addWidget(button(Tr::tr("Add or change…"), this, [this] { editCode(0); }));
    bar->addWidget(button(Tr::tr("Give to a colleague…"), this, [outcome, &profile] {
        askToSave(
            Tr::tr("Diagnostic texts") + ".yaml",
            [&profile](const QString& path) { return exportCodes(profile, path); }, outcome);
    }));
    bar->addWidget(button(Tr::tr("Take a colleague's…"), this, [this, take] {
        askToOpen(Tr::tr("Diagnostic texts"), Tr::tr("Diagnostic texts") + " (*.yaml)", this, take);
    }));
    rows->addLayout(bar);
    rows->addWidget(outcome);
}

void DiagnosticsPage::editCode(int code)
{
    auto* dialog = new CodeDialog(m_open.device.profile(), code, this);
    connect(dialog, &QDialog::accepted, this, &DiagnosticsPage::showStatus);
    dialog->open();
}

void DiagnosticsPage::showStatus()
{
    const Device& device = m_open.device;
    const Status status = statusOf(device);
    for (auto index = int(m_cards.size()); index < status.channels.size(); ++index) {
        ChannelCard* card = m_cards.emplace_back(new ChannelCard(m_open));
        connect(card, &ChannelCard::textRequested, this, &DiagnosticsPage::editCode);
        m_grid->addWidget(card, index / 2, index % 2);
        m_grid->setColumnStretch(index % 2, 1);
    }
    for (qsizetype index = 0; index < m_cards.size(); ++index) {
        m_cards[index]->setVisible(index < status.channels.size());
        m_cards[index]->present(status.channels.value(index));
    }
    if (const auto problem = codeBookProblem(device.profile()))
        m_problem->present(*problem);
    else
        m_problem->hide();
}

void DiagnosticsPage::runLoopTest()
{
    m_test->present(Tone::Info, Tr::tr("Waiting for the device…"));
    whenDone(this, m_open.device.loopTest(), [this](const Result<Duration>& time) {
        if (time)
            m_test->present(Tone::Good,
                            Tr::tr("The echo came back unchanged after %1 ms.").arg(*time / 1ms));
        else
            m_test->present(time.error());
    });
}

void DiagnosticsPage::updateCounters()
{
    m_test->hide();
    whenDone(this, m_open.updateCounters(), [this](const Result<>& sent) {
        if (!sent)
            m_test->present(sent.error());
        m_open.monitor.request(parametersOn(m_open.device, Page::Diagnostics));
    });
}

} // namespace lackmus::ui
