#include "ui/calibrate/company_choice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/look.h"
#include "ui/widgets/refresher.h"
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace lackmus::ui {
namespace {

class CompanyDialog : public FormDialog
{
public:
    using Take = std::function<void(const QList<Pick>&)>;

    CompanyDialog(const OpenLine& line, QList<Pick> candidates, const QList<Pick>& chosen,
                  Take take, QWidget* parent)
        : FormDialog(Tr::tr("Which other sensors are in the beaker?"), Tr::tr("Use these"), parent)
        , m_candidates(std::move(candidates))
        , m_take(std::move(take))
        , m_list(checkList(Tr::tr("Sensors")))
    {
        QList<int> neighbours;
        QList<int> all;
        for (const Pick& pick : std::as_const(m_candidates)) {
            const bool isNeighbour = &pick.open->line == &line;
            all << m_list->count();
            if (isNeighbour)
                neighbours << m_list->count();
            addChoice(m_list,
                      joinFilled({pick.title(), pick.open->device.identity().serialNumber,
                                  isNeighbour ? QString() : pick.open->connection.link().name()},
                                 "  ·  "),
                      chosen.contains(pick));
        }
        form()->addRow(m_list);
        auto* shortcuts = new QHBoxLayout;
        const auto offer = [this, shortcuts](const QString& text, const QList<int>& rows) {
            shortcuts->addWidget(button(text, this, [this, rows] {
                tickOnly(m_list, rows);
                accept();
            }));
        };
        if (!neighbours.isEmpty())
            offer(Tr::tr("All on this line"), neighbours);
        if (neighbours != all)
            offer(Tr::tr("All of them"), all);
        form()->addRow(shortcuts);
    }

protected:
    Result<> apply() override
    {
        QList<Pick> ticked;
        for (const int row : tickedRows(m_list))
            ticked << m_candidates[row];
        m_take(ticked);
        return {};
    }

private:
    QList<Pick> m_candidates;
    Take m_take;
    QListWidget* m_list;
};

} // namespace

CompanyChoice::CompanyChoice(Workspace& workspace, OpenDevice& leader, QWidget* parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_leader(leader)
    , m_text(heading({}, 1))
{
    m_text->setWordWrap(false);
    auto* more = new QPushButton(Tr::tr("More sensors…"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_text);
    row->addWidget(more);
    connect(more, &QPushButton::clicked, this, &CompanyChoice::ask);
    connect(&workspace, &Workspace::closing, this, [this](const OpenDevice* closed) {
        if (m_others.removeIf([closed](const Pick& pick) { return pick.open == closed; }) > 0)
            present();
    });
    // What the others measure is known only once they have been read.
    followReadings(parent, leader.device,
                   [this] { setVisible(!m_others.isEmpty() || !candidates().isEmpty()); });
}

QList<Pick> CompanyChoice::candidates() const
{
    QList<Pick> found;
    for (OpenDevice* other : m_workspace.devices()) {
        if (const std::optional<Pick> pick = companionFor(m_leader, *other))
            found << *pick;
    }
    return found;
}

void CompanyChoice::present()
{
    setVisible(!m_others.isEmpty() || !candidates().isEmpty());
    QStringList names;
    for (const Pick& pick : std::as_const(m_others))
        names << pick.title();
    m_text->setToolTip(plainTip(names.join(u'\n')));
    m_text->setText(m_others.isEmpty()
                        ? QString()
                        : Tr::tr("Sensors in the beaker: %1").arg(m_others.size() + 1));
    emit changed();
}

void CompanyChoice::clear()
{
    m_others.clear();
    present();
}

void CompanyChoice::take(const QList<Pick>& others)
{
    m_others = others;
    // One may have been closed meanwhile.
    m_others.removeIf(
        [this](const Pick& pick) { return !m_workspace.devices().contains(pick.open); });
    for (const Pick& pick : std::as_const(m_others)) {
        if (!m_workspace.beaker().holds(pick.open))
            readAhead(pick);
    }
    present();
}

void CompanyChoice::ask()
{
    (new CompanyDialog(
         m_leader.line, candidates(), m_others, [this](const QList<Pick>& ticked) { take(ticked); },
         this))
        ->open();
}

} // namespace lackmus::ui
