#include "ui/start/site_list.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/sites/site_table.h"
#include "core/workspace/site_book.h"
#include "ui/model/preferences.h"
#include "ui/site/site_files.h"
#include "ui/widgets/banner.h"

#include <QBoxLayout>
#include <QGroupBox>
#include <QPushButton>

namespace lackmus::ui {
namespace {

QPushButton* makeSiteCard(const QString& name, const QString& customer, const QString& state,
                          bool isDue)
{
    auto* card = new QPushButton;
    card->setObjectName("site");
    card->setAccessibleName(joinFilled({name, customer, state}, ", "));
    auto* grid = new QGridLayout(card);
    grid->setContentsMargins(theme::margin, theme::gap, theme::margin, theme::gap);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    const QList<QLabel*> texts{heading(name, theme::sectionSize), note(customer), label(state)};
    for (QLabel* text : texts)
        text->setWordWrap(false);
    texts[0]->setMinimumWidth(1);
    texts[1]->setMinimumWidth(1);
    texts[2]->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    grid->addWidget(iconLabel(icon("site"), 28), 0, 0, 2, 1);
    grid->addWidget(texts[0], 0, 1);
    grid->addWidget(texts[1], 1, 1);
    grid->addWidget(texts[2], 0, 2, 2, 1);
    grid->addWidget(iconLabel(iconOf(isDue ? Tone::Warning : Tone::Good), 20), 0, 3, 2, 1);
    card->setMinimumHeight(grid->sizeHint().height());
    return card;
}

QWidget* makeEmptyCard()
{
    auto* card = new QGroupBox;
    auto* grid = new QGridLayout(card);
    grid->setContentsMargins(theme::margin, theme::margin, theme::margin, theme::margin);
    grid->setHorizontalSpacing(theme::margin);
    grid->addWidget(iconLabel(icon("site"), 44), 0, 0, 2, 1);
    grid->addWidget(heading(Tr::tr("No site yet"), 1), 0, 1);
    grid->addWidget(
        note(Tr::tr(
            "A site keeps a customer's plant: its measuring points, what is due, and the reports. "
            "Find the devices on a line, and save them as your first.")),
        1, 1);
    return card;
}

} // namespace

SiteList::SiteList(Workspace& workspace)
    : m_workspace(workspace)
    , m_banner(new Banner)
    , m_problem(new Banner)
    , m_empty(makeEmptyCard())
    , m_cards(new QVBoxLayout)
{
    auto* merge = new QPushButton(Tr::tr("Merge a site's file…"));
    connect(merge, &QPushButton::clicked, this, [this] { askToMergeSite(m_workspace, m_banner); });
    auto* top = new QHBoxLayout;
    top->addWidget(heading(Tr::tr("Your sites")), 1);
    top->addWidget(merge);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addLayout(top);
    for (QWidget* part : std::initializer_list<QWidget*>{m_banner, m_problem, m_empty})
        rows->addWidget(part);
    rows->addLayout(m_cards);
    connect(&workspace.sites(), &SiteBook::changed, this, &SiteList::present);
}

void SiteList::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    present();
    // The command line may have added one.
    whenDone(this, m_workspace.sites().load(), [](const Result<>&) {});
}

void SiteList::present()
{
    if (!isVisible())
        return;
    const SiteBook& book = m_workspace.sites();
    const QDate today = m_workspace.clock().wallTime().date();
    const int daysAhead = book.all().isEmpty() ? 0 : preferences::daysAhead();
    QList<QStringList> shown;
    for (const SiteState& state : book.all()) {
        const Site& site = state.site;
        const QString name = printable(site.name);
        if (site.id != demoSiteId)
            shown.append(
                {site.id, site.isSimulated() ? Tr::tr("%1 (simulated)").arg(name) : name,
                 printable(joinFilled({site.customer, site.address}, "  ·  ")),
                 joinFilled({describeDue(state, today, daysAhead),
                             site.round() != nullptr ? Tr::tr("A round is under way") : QString()},
                            "\n")});
    }
    book.problems().isEmpty() ? m_problem->hide() : m_problem->present(book.problems().first());
    m_empty->setVisible(shown.isEmpty());
    if (std::exchange(m_shown, shown) == shown)
        return;
    while (const std::unique_ptr<QLayoutItem> item{m_cards->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const QStringList& texts : std::as_const(shown)) {
        QPushButton* card = makeSiteCard(texts[1], texts[2], texts[3],
                                         countDue(*book.find(texts[0]), today, daysAhead) > 0);
        connect(card, &QPushButton::clicked, this, [this, id = texts[0]] { emit chosen(id); });
        m_cards->addWidget(card);
    }
}

} // namespace lackmus::ui
