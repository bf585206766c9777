#include "ui/site/point_notice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/site/site_dialogs.h"
#include "ui/widgets/banner.h"

#include <QBoxLayout>
#include <QPushButton>

namespace lackmus::ui {

PointNotice::PointNotice(Workspace& workspace, Banner* results)
    : m_workspace(workspace)
    , m_results(results)
    , m_banner(new Banner)
    , m_answers(new QHBoxLayout)
{
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(m_banner);
    rows->addLayout(m_answers);
    hide();
}

void PointNotice::present(const PointState* point)
{
    const LiveState live = point != nullptr ? m_workspace.site().liveStateOf(*point) : LiveState();
    QStringList lines;
    for (const Message& message : live.status.messages().mid(0, 2))
        lines << printable(joinFilled({message.text + u'.', message.remedy}, " "));
    const QString details = joinFilled(lines << live.remark, "\n");
    setVisible(!details.isEmpty());
    if (point == nullptr)
        return;
    const QStringList shown{point->point.id, point->name(), live.stateText(), details};
    if (std::exchange(m_shown, shown) == shown)
        return;
    const Tone unlessFailed = live.presence == Presence::NotConnected ? Tone::Info : Tone::Warning;
    m_banner->present(live.status.health == Health::Failure ? Tone::Bad : unlessFailed,
                      printable(point->name()) + ": " + live.stateText(), details);
    while (const std::unique_ptr<QLayoutItem> item{m_answers->takeAt(0)}) {
        if (QWidget* old = item->widget()) {
            old->hide();
            old->deleteLater();
        }
    }
    offerAnswers(*point, live);
    m_answers->addStretch();
}

void PointNotice::offer(const QString& text, const std::function<void()>& action)
{
    m_answers->addWidget(button(QString(text).replace(u'&', "&&"), this, action));
}

void PointNotice::tell(Task<Result<>> work)
{
    whenDone(this, std::move(work), [this](const Result<>& done) {
        done ? m_results->hide() : m_results->present(done.error());
    });
}

void PointNotice::offerAnswers(const PointState& point, const LiveState& live)
{
    OpenSite& site = m_workspace.site();
    const QString id = point.point.id;
    const SiteLine line = site.state().site.lineOf(point.point);
    OpenDevice* open = site.connector().deviceAt(point.point);
    const bool hasStranger = (live.presence == Presence::New || live.presence == Presence::Other)
                             && open != nullptr && !open->device.outage();
    if (hasStranger)
        offer(Tr::tr("It replaces the old device"),
              [this, &site, id, serial = open->device.identity().serialNumber] {
                  tell(site.acceptDevice(id, serial));
              });
    if (hasStranger && !live.owner.isEmpty())
        offer(Tr::tr("Only its address has changed"),
              [this, &site, id] { tell(site.followDevice(id)); });
    else if (hasStranger && open->points.isEmpty())
        offer(Tr::tr("It is another measuring point"), [this, &site, open] {
            whenDone(this, site.addPoints({{.open = open}}),
                     [this](const Result<sites::Additions>& added) {
                         added ? m_results->present(Tone::Good, describe(*added),
                                                    added->notices.join(u' '))
                               : m_results->present(added.error());
                     });
        });
    if (live.presence == Presence::Unsure)
        offer(Tr::tr("This is the right line"), [&site, line] { site.confirmLine(line.id); });
    if (!hasStranger && live.needsAnswer() && live.presence != Presence::Unsure)
        offer(Tr::tr("Look again"), [&site] { site.connectAll(); });
    if (live.needsAnswer() && live.presence != Presence::Unsure) {
        offer(Tr::tr("Its device has moved…"), [this] { emit editRequested(); });
        offer(Tr::tr("Retire it"), [this] { emit retirementRequested(); });
    }
    if (!hasStranger && live.presence != Presence::Present && !line.isDemo)
        offer(
            line.endpoint.network ? Tr::tr("Another host…") : Tr::tr("Choose the port…"),
            [this, &site, line] { (new LinePlaceDialog(site, line.id, parentWidget()))->open(); });
}

} // namespace lackmus::ui
