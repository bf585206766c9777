#include "ui/site/round_dialogs.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/workspace/open_site.h"
#include "core/workspace/round_guide.h"
#include "ui/calibrate/bottles_dialog.h"
#include "ui/model/preferences.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/look.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace lackmus::ui {

RoundDialog::RoundDialog(Workspace& workspace, const QStringList& ticked, QWidget* parent)
    : FormDialog(Tr::tr("Start a round"), Tr::tr("Start"), parent)
    , m_workspace(workspace)
    , m_points(checkList(Tr::tr("Measuring points")))
    , m_work(new QComboBox)
    , m_beaker(new QCheckBox(Tr::tr("Sensors with the same buffers share a beaker")))
    , m_technician(new QLineEdit(workspace.details().settings().usual.technician))
    , m_bottles(label())
    , m_celsius(new QLineEdit)
{
    setMinimumWidth(720);
    const QDate today = workspace.clock().wallTime().date();
    const int daysAhead = preferences::daysAhead();
    QList<const PointState*> points = workspace.site().state().activePoints();
    std::ranges::stable_partition(
        points, [&](const PointState* point) { return ticked.contains(point->point.id); });
    for (const PointState* point : std::as_const(points)) {
        if (point->details.id.isEmpty() && !point->point.needsChecks)
            continue;
        m_ids << point->point.id;
        addChoice(m_points, point->name() + "  ·  " + point->due(today, daysAhead).text,
                  ticked.contains(point->point.id));
    }
    m_points->setMinimumHeight(210);
    m_work->setObjectName("work");
    m_work->addItems({Tr::tr("Check, and adjust only what fails"), Tr::tr("Adjust each sensor")});
    m_technician->setObjectName("technician");
    m_celsius->setObjectName("celsius");
    m_celsius->setPlaceholderText(Tr::tr("In °C, only for devices that measure none"));
    auto* bottles = new QHBoxLayout;
    bottles->addWidget(m_bottles, 1);
    bottles->addWidget(button(Tr::tr("Bottles…"), this, [this] {
        auto* dialog = new BottlesDialog(this);
        connect(dialog, &QDialog::accepted, this, &RoundDialog::showBottles);
        dialog->open();
    }));
    form()->addRow(m_points);
    form()->addRow(Tr::tr("Work"), m_work);
    form()->addRow(QString(), m_beaker);
    form()->addRow(Tr::tr("Technician"), m_technician);
    form()->addRow(Tr::tr("Bottles"), bottles);
    form()->addRow(Tr::tr("Buffer temperature"), m_celsius);
    showBottles();
    m_technician->setFocus();
}

void RoundDialog::showBottles()
{
    const Result<Bottles> bottles = loadBottles();
    const QDate today = m_workspace.clock().wallTime().date();
    QString text = bottles ? Tr::tr("None is entered. Their lots would go into each certificate.")
                           : bottles.error().message;
    if (bottles && !bottles->isEmpty())
        text = Tr::tr("Entered: %1. Past their use-by date: %2.")
                   .arg(bottles->size())
                   .arg(std::ranges::count_if(*bottles, [today](const Bottle& bottle) {
                       return bottle.isExpiredOn(today);
                   }));
    m_bottles->setText(text);
}

Result<Round> RoundDialog::chosenRound() const
{
    Round round{.adjusts = m_work->currentIndex() == 1, .sharesBeaker = m_beaker->isChecked()};
    for (const int row : tickedRows(m_points))
        round.points << m_ids[row];
    if (!m_celsius->text().trimmed().isEmpty()) {
        const Result<double> celsius = parseNumber(m_celsius->text());
        if (!celsius)
            return fail(celsius.error());
        round.celsius = *celsius;
    }
    return round;
}

Result<> RoundDialog::keepTechnician()
{
    Notes notes = m_workspace.details().settings().usual;
    notes.technician = m_technician->text().trimmed();
    if (Result<> sound = checkNotes(notes); !sound)
        return sound;
    return m_workspace.details().setUsualNotes(notes);
}

Result<> RoundDialog::apply()
{
    const Result<Round> chosen = chosenRound();
    if (!chosen)
        return fail(chosen.error());
    const Round& round = *chosen;
    return keepTechnician().and_then([&] {
        return applyLater(Tr::tr("Saving…"),
                          [&](const Progress&) { return m_workspace.round().start(round); });
    });
}

SkipDialog::SkipDialog(Workspace& workspace, const QString& pointId, QWidget* parent)
    : FormDialog(Tr::tr("Skip this measuring point?"), Tr::tr("Skip"), parent)
    , m_workspace(workspace)
    , m_point(pointId)
    , m_reason(new QComboBox)
{
    const PointState* point = workspace.site().state().find(pointId);
    m_reason->setObjectName("reason");
    m_reason->setEditable(true);
    m_reason->addItems({Tr::tr("Not accessible"), Tr::tr("The process could not be stopped"),
                        Tr::tr("Out of service"), Tr::tr("The sensor is defective"),
                        Tr::tr("At the customer's request")});
    m_reason->setCurrentIndex(-1);
    m_reason->lineEdit()->setPlaceholderText(
        Tr::tr("Choose or type it. The customer will read it."));
    form()->addRow(Tr::tr("Measuring point"),
                   label(point != nullptr ? printable(point->name()) : QString()));
    form()->addRow(Tr::tr("Reason"), m_reason);
    m_reason->setFocus();
}

Result<> SkipDialog::apply()
{
    return applyLater(Tr::tr("Saving…"), [this](const Progress&) {
        return m_workspace.round().skip(m_point, m_reason->currentText());
    });
}

} // namespace lackmus::ui
