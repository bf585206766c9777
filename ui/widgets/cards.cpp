#include "ui/widgets/cards.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/pa_status.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/look.h"
#include "ui/widgets/refresher.h"

#include <QFormLayout>

namespace lackmus::ui {
namespace {

QString cardText(const Reading& reading, const QDateTime& now)
{
    if (reading.stale) {
        Reading last = reading;
        last.value = reading.stale->value;
        const QString age = formatAge(std::chrono::seconds(reading.stale->time.secsTo(now)));
        return formatReading(last) + " (" + Tr::tr("Stale for %1").arg(age) + u')';
    }
    const QString value = formatReading(reading);
    if (reading.quality != Quality::Good)
        return reading.time.isValid() ? value + " (" + reading.reason + u')' : "…";
    if (const auto byte = reading.status;
        byte && (*byte != 0x80 || reading.parameter->poll == Poll::Live))
        return value + " – " + PaStatus(*byte).text();
    return value.isEmpty() ? "–" : value;
}

} // namespace

ValueCard::ValueCard(const Device& device, const Card& card)
    : QGroupBox(QString(card.title.get()).replace(u'&', "&&"))
    , m_device(device)
    , m_unassigned(label())
{
    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(4);
    form->setHorizontalSpacing(14);
    for (const Parameter* parameter : device.parameters(card.keys)) {
        QLabel* name = note(parameter->label.get());
        name->setWordWrap(false);
        name->setMinimumWidth(fontMetrics().averageCharWidth() * 24);
        Row row{.parameter = parameter, .value = label(), .field = new QHBoxLayout};
        row.value->setObjectName("value_" + parameter->key);
        row.value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        row.value->setMinimumWidth(1); // A long word from the device must not widen the window.
        row.field->addWidget(row.value, 1);
        if (!parameter->unconfirmed.isEmpty()) {
            row.mark = iconLabel(icon("unconfirmed"), 14);
            row.mark->setObjectName("mark_" + parameter->key);
            row.mark->setAccessibleName(parameter->unconfirmed.get());
            row.field->addWidget(row.mark);
        }
        form->addRow(name, row.field);
        m_rows << row;
    }
    setDimmed(m_unassigned);
    form->addRow(m_unassigned);
    followReadings(this, device, [this] { showValues(); });
}

void ValueCard::showValues()
{
    auto* form = qobject_cast<QFormLayout*>(layout());
    int unassigned = 0;
    for (const auto& [parameter, value, field, mark] : m_rows) {
        const Reading reading = m_device.reading(*parameter);
        value->setText(cardText(reading, m_device.clock().wallTime()));
        value->setEnabled(reading.quality < Quality::Bad);
        const bool folded = reading.quality == Quality::Unassigned;
        // What its firmware lacks is not worth a word.
        unassigned += int(folded && !reading.raw.isEmpty());
        if (value->isHidden() != folded)
            form->setRowVisible(field, !folded);
        if (mark != nullptr)
            mark->setToolTip(plainTip(parameter->unconfirmed.get() + ".\n"
                                      + Tr::tr("raw %1").arg(rawTextOf(reading))));
    }
    m_unassigned->setText(Tr::tr("Not assigned: %1").arg(unassigned));
    m_unassigned->setVisible(unassigned > 0);
}

} // namespace lackmus::ui
