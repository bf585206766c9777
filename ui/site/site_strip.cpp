#include "ui/site/site_strip.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/workspace/open_site.h"
#include "core/workspace/round_guide.h"
#include "ui/site/round_dialogs.h"
#include "ui/widgets/look.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

SiteStrip::SiteStrip(Workspace& workspace, OpenDevice& open, QWidget* parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_open(open)
    , m_symbol(iconLabel(iconOf(Tone::Warning), 20))
    , m_text(label())
    , m_button(new QPushButton)
{
    m_text->setWordWrap(false);
    m_text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, theme::margin, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{m_symbol, m_text, m_button})
        row->addWidget(part);
    connect(m_button, &QPushButton::clicked, this, [this] {
        if (!m_doubted.isEmpty())
            emit pointRequested(m_doubted);
        else if (const PointState* point = m_workspace.round().current())
            (new SkipDialog(m_workspace, point->point.id, parentWidget()))->open();
    });
    connect(&workspace.site(), &OpenSite::changed, this, &SiteStrip::present);
    connect(&workspace.round(), &RoundGuide::arrived, this, &SiteStrip::present);
    for (const Sequence* sequence :
         std::initializer_list<const Sequence*>{&open.calibration, &open.verification})
        connect(sequence, &Sequence::phaseChanged, this, &SiteStrip::present);
    present();
}

void SiteStrip::present()
{
    const OpenSite& site = m_workspace.site();
    const RoundGuide& round = m_workspace.round();
    const PointState* point = m_open.points.isEmpty() ? site.pointsAt(m_open).value(0) : nullptr;
    const bool isDoubted =
        point != nullptr && site.liveStateOf(*point).presence > Presence::Missing;
    m_doubted = isDoubted ? point->point.id : QString();
    setVisible(isDoubted || round.isAt(m_open));
    m_symbol->setVisible(isDoubted);
    m_button->setText(isDoubted ? Tr::tr("Clear it up") : Tr::tr("Skip…"));
    m_button->setEnabled(isDoubted
                         || !(m_open.calibration.isRunning() || m_open.verification.isRunning()));
    if (isDoubted)
        m_text->setText(Tr::tr("Not known as “%1”").arg(printable(point->name()).left(30)));
    else if (round.isAt(m_open))
        m_text->setText(joinFilled(
            {m_open.points.size() > 1 ? printable(round.current()->name()).left(30) : QString(),
             round.progress()},
            "\n"));
}

} // namespace lackmus::ui
