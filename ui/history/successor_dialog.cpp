#include "ui/history/successor_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include <QComboBox>
#include <QFormLayout>

namespace lackmus::ui {
namespace {

QString captionOf(const SensorHistory& sensor)
{
    return printable(
        joinFilled({sensor.device.tag, sensor.device.serialNumber, sensor.pointName()}, ", "));
}

} // namespace

SuccessorDialog::SuccessorDialog(const RecordTools& tools, const SensorHistory& old,
                                 const QList<SensorHistory>& connected, QWidget* parent)
    : FormDialog(Tr::tr("Which sensor has taken its place?"), Tr::tr("Save"), parent)
    , m_tools(tools)
    , m_old(old.key())
    , m_choice(new QComboBox)
{
    m_choice->setObjectName("successor");
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    form()->addRow(Tr::tr("Old"), label(captionOf(old)));
    form()->addRow(Tr::tr("New"), m_choice);
    form()->addRow(note(
        Tr::tr("The new one takes over the measuring point. The old one keeps its records, and "
               "leaves the due list. Connect to it, if it is not listed.")));
    whenDone(this, tools.archive.search(old.device.simulated, {}),
             [this, connected, tag = old.device.tag](const Result<history::Summaries>& found) {
                 if (!found)
                     banner()->present(found.error());
                 QList<SensorHistory> all;
                 for (const history::Summary& other : found.value_or(history::Summaries()).sensors)
                     all << other.sensor;
                 for (const SensorHistory& other : all + connected) {
                     if (other.key() != m_old
                         && std::ranges::count(m_others, other.key(), &SensorHistory::key) == 0)
                         m_choice->addItem(captionOf(m_others.emplace_back(other)));
                 }
                 const auto namesake =
                     std::ranges::find_if(m_others, [&tag](const SensorHistory& other) {
                         return other.device.tag == tag && !other.replacedBy;
                     });
                 m_choice->setCurrentIndex(
                     namesake != m_others.end() ? int(namesake - m_others.begin()) : -1);
             });
}

Result<> SuccessorDialog::apply()
{
    if (m_choice->currentIndex() < 0)
        return fail(Cause::BadInput, Tr::tr("Choose the new sensor."));
    return applyLater(Tr::tr("Saving…"), [this](const Progress&) {
        return m_tools.archive.replaceSensor(m_old, m_others.at(m_choice->currentIndex()),
                                             m_tools.clock.wallTime());
    });
}

} // namespace lackmus::ui
