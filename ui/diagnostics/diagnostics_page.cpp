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
#include <QGridLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>
#include <QTableWidget>

namespace lackmus::ui {
namespace {

QString headlineOf(const Message& message)
{
    QStringList details{message.place,
                        message.time.isValid() ? formatTime(message.time) : QString()};
    details.removeAll(QString());
    return message.shortName() + "  " + printable(message.text)
           + (details.isEmpty() ? QString() : " (" + details.join("; ") + u')');
}

QString textOf(const ChannelStatus& channel)
{
    QStringList lines;
    for (const Message& message : channel.active)
        lines << headlineOf(message) + u'\n' + printable(message.remedy);
    if (channel.others > 0)
        lines << Tr::tr("Further messages, shown on the device only: %1").arg(channel.others);
    if (lines.isEmpty())
        return channel.known ? Tr::tr("No message.") : QString();
    return lines.join("\n\n");
}

} // namespace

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
        bar->addWidget(button(Tr::tr("Loop test"), this, [this] { runLoopTest(); }));
    rows->addLayout(bar);
    if (counters) {
        rows->addWidget(note(Tr::tr("The Modbus counters are as of their last update.")));
    }
    rows->addWidget(m_test);
    rows->addWidget(new CardGrid(m_open, Page::Diagnostics, 2));
}

DiagnosticsPage::ChannelCard& DiagnosticsPage::cardAt(qsizetype index)
{
    if (index < m_cards.size())
        return m_cards[index];
    auto* box = new QGroupBox;
    ChannelCard& card = m_cards.emplace_back(ChannelCard{.box = box,
                                                         .symbol = iconLabel({}, 28),
                                                         .title = heading({}, 1),
                                                         .text = label(),
                                                         .last = label()});
    setDimmed(card.last);
    auto* grid = new QGridLayout(box);
    grid->setVerticalSpacing(3);
    grid->addWidget(card.symbol, 0, 0, 2, 1, Qt::AlignTop);
    int row = 0;
    for (QLabel* text : {card.title, card.text, card.last})
        grid->addWidget(text, row++, 1);
    grid->setRowStretch(row, 1);
    m_grid->addWidget(box, int(index / 2), int(index % 2));
    m_grid->setColumnStretch(int(index % 2), 1);
    return card;
}

void DiagnosticsPage::showStatus()
{
    const Device& device = m_open.device;
    const Status status = statusOf(device);
    for (qsizetype index = 0; index < std::max(status.channels.size(), m_cards.size()); ++index) {
        const ChannelCard& card = cardAt(index);
        card.box->setVisible(index < status.channels.size());
        const ChannelStatus channel = status.channels.value(index);
        const auto health = channel.health();
        const QString type = statusSourceOf(device).sensorType(device, channel.channel);
        showIcon(card.symbol, iconOf(health));
        card.title->setText(channelName(channel.channel)
                            + (type.isEmpty() ? QString() : ", " + type) + ": "
                            + (health ? nameOf(*health) : Tr::tr("Status not known")));
        card.text->setText(textOf(channel));
        card.last->setText(channel.last ? Tr::tr("Last cleared: %1").arg(headlineOf(*channel.last))
                                        : QString());
        card.last->setVisible(channel.last.has_value());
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
            m_test->present(
                Tone::Good,
                Tr::tr("The loop test came back unchanged after %1 ms.").arg(*time / 1ms));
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
