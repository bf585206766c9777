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
    if (reading.parameter->unconfirmed.isEmpty())
        return value.isEmpty() ? "–" : value;
    return value + " * (" + Tr::tr("raw %1").arg(rawTextOf(reading)) + u')';
}

void light(QLabel* bit, bool set)
{
    const auto role = set ? QPalette::Highlight : QPalette::Base;
    if (bit->backgroundRole() == role)
        return;
    bit->setBackgroundRole(role);
    bit->setForegroundRole(set ? QPalette::HighlightedText : QPalette::PlaceholderText);
}

QString stateText(const Reading& reading)
{
    const auto value = reading.number();
    if (!value)
        return Tr::tr("not known");
    if (reading.parameter->type != Type::Bool)
        return formatReading(reading);
    return *value != 0 ? Tr::tr("active") : Tr::tr("off");
}

/// The flags, each run of them after the word whose bits they are.
Parameters alarmRows(const Device& device)
{
    Parameters rows;
    for (const Parameter* flag : device.parameters()) {
        if (!flag->alarm)
            continue;
        for (const Parameter* word : flag->mask != 0 ? device.parameters() : Parameters()) {
            if (word->location == flag->location && word->mask == 0 && !word->alarm
                && !rows.contains(word))
                rows << word;
        }
        rows << flag;
    }
    return rows;
}

} // namespace

ValueCard::ValueCard(const Device& device, const Card& card)
    : QGroupBox(QString(card.title.get()).replace(u'&', "&&"))
    , m_device(device)
    , m_unassigned(label())
{
    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(3);
    form->setHorizontalSpacing(14);
    QStringList notes;
    for (const Parameter* parameter : device.parameters(card.keys)) {
        QLabel* name = label(parameter->label.get());
        name->setWordWrap(false);
        name->setMinimumWidth(fontMetrics().averageCharWidth() * 24);
        QLabel* value = label();
        value->setObjectName("value_" + parameter->key);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setMinimumWidth(1); // A long word from the device must not widen the window.
        form->addRow(name, value);
        m_rows.append({parameter, value});
        if (!parameter->unconfirmed.isEmpty())
            notes << parameter->unconfirmed.get() + u'.';
    }
    notes.removeDuplicates();
    if (!notes.isEmpty()) {
        form->addRow(note("* " + notes.join(u' ')));
    }
    setDimmed(m_unassigned);
    form->addRow(m_unassigned);
    followReadings(this, device, [this] { showValues(); });
}

void ValueCard::showValues()
{
    auto* form = qobject_cast<QFormLayout*>(layout());
    int unassigned = 0;
    for (const auto& [parameter, value] : m_rows) {
        const Reading reading = m_device.reading(*parameter);
        value->setText(cardText(reading, m_device.clock().wallTime()));
        value->setEnabled(reading.quality < Quality::Bad);
        const bool folded = reading.quality == Quality::Unassigned;
        unassigned += int(folded);
        if (value->isHidden() != folded)
            form->setRowVisible(value, !folded);
    }
    m_unassigned->setText(Tr::tr("Not assigned: %1").arg(unassigned));
    m_unassigned->setVisible(unassigned > 0);
}

AlarmCard::AlarmCard(const Device& device)
    : QGroupBox(Tr::tr("Status and alarms"))
    , m_device(device)
{
    auto* grid = new QGridLayout(this);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    for (const Parameter* parameter : alarmRows(device))
        addRow(grid, *parameter);
    grid->addWidget(note(ownMappingNotice(device)), grid->rowCount(), 0, 1, 3);
    grid->setRowStretch(grid->rowCount(), 1);
    followReadings(this, device, [this] { showAlarms(); });
}

void AlarmCard::addRow(QGridLayout* grid, const Parameter& parameter)
{
    const QString name =
        parameter.isForcingSwitch() ? m_device.profile().titleOf(parameter) : parameter.label.get();
    Row row{.parameter = &parameter,
            .symbol = iconLabel({}, 15),
            .name = label(name),
            .state = label(),
            .remedy = label()};
    row.state->setObjectName("alarm_" + parameter.key);
    row.state->setWordWrap(false);
    const int line = grid->rowCount();
    grid->addWidget(row.symbol, line, 0);
    grid->addWidget(row.name, line, 1);
    grid->addWidget(row.state, line, 2, Qt::AlignRight);
    if (parameter.type == Type::Bits && parameter.mask == 0) {
        auto* boxes = new QHBoxLayout;
        boxes->setSpacing(1);
        for (int bit = 0; bit < 16; ++bit) {
            QLabel* box = row.bits.emplace_back(label(QString::number(bit)));
            box->setFrameShape(QFrame::StyledPanel);
            box->setAlignment(Qt::AlignCenter);
            box->setAutoFillBackground(true);
            box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            boxes->insertWidget(0, box);
        }
        grid->addLayout(boxes, line + 1, 1, 1, 2);
    }
    grid->addWidget(row.remedy, grid->rowCount(), 1, 1, 2);
    m_rows << row;
}

void AlarmCard::showAlarms()
{
    for (const Row& row : m_rows) {
        const Parameter& parameter = *row.parameter;
        const Alarm alarm = parameter.alarm.value_or(Alarm());
        const Reading reading = m_device.reading(parameter);
        const auto value = reading.number();
        const auto word = quint32(value.value_or(0));
        const bool raised = value && alarm.isRaisedBy(*value);
        const auto health =
            value ? std::optional(raised ? alarm.health : Health::Ok) : std::nullopt;
        // There are many of these switches, and they are off nearly always.
        for (QLabel* part : {row.symbol, row.name, row.state})
            part->setVisible(raised || !parameter.isForcingSwitch());
        // A tick beside "Calibration due" would read as "yes".
        if (parameter.alarm)
            showIcon(row.symbol, health == Health::Ok ? icon("off") : iconOf(health));
        row.state->setText(stateText(reading));
        setDimmed(row.state, !raised);

        QStringList lines{nameOf(alarm.health) + ": " + alarm.remedy.get()};
        for (int bit = 0; bit < row.bits.size(); ++bit) {
            const bool set = (word >> bit & 1U) != 0;
            light(row.bits[bit], set);
            if (set) {
                lines.insert(lines.size() - 1,
                             Tr::tr("Bit %1 is set: %2")
                                 .arg(bit)
                                 .arg(parameter.texts.value(bit, parameter.unconfirmed).get()));
            }
        }
        row.remedy->setText(lines.join(u'\n'));
        row.remedy->setVisible(raised && parameter.alarm);
    }
}

} // namespace lackmus::ui
