#include "ui/overview/alarm_card.h"

#include "core/base/tr.h"
#include "core/diagnostics/status.h"
#include "ui/widgets/look.h"
#include "ui/widgets/refresher.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace lackmus::ui {
namespace {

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

AlarmCard::AlarmCard(const Device& device)
    : QGroupBox(Tr::tr("Status and alarms"))
    , m_device(device)
    , m_folded(note())
    , m_unfold(new QPushButton(Tr::tr("Show all")))
{
    auto* grid = new QGridLayout(this);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    for (const Parameter* parameter : alarmRows(device))
        addRow(grid, *parameter);
    m_unfold->setCheckable(true);
    connect(m_unfold, &QPushButton::toggled, this, &AlarmCard::showAlarms);
    const int last = grid->rowCount();
    grid->addWidget(m_folded, last, 0, 1, 2);
    grid->addWidget(m_unfold, last, 2);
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
            .meanings = label()};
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
    grid->addWidget(row.meanings, grid->rowCount(), 1, 1, 2);
    m_rows << row;
}

void AlarmCard::showBits(const Row& row, quint32 word) const
{
    const Parameter& parameter = *row.parameter;
    QStringList lines;
    for (int bit = 0; bit < row.bits.size(); ++bit) {
        const bool set = (word >> bit & 1U) != 0;
        light(row.bits[bit], set);
        row.bits[bit]->setVisible(m_unfold->isChecked());
        if (set)
            lines << Tr::tr("Bit %1 is set: %2")
                         .arg(bit)
                         .arg(parameter.texts.value(bit, parameter.unconfirmed).get());
    }
    row.meanings->setText(lines.join(u'\n'));
    // The bits of any other word are flags, with rows of their own.
    row.meanings->setVisible(!lines.isEmpty() && parameter.alarm);
}

void AlarmCard::showAlarms()
{
    int off = 0;
    int unknown = 0;
    for (const Row& row : m_rows) {
        const Parameter& parameter = *row.parameter;
        const Alarm alarm = parameter.alarm.value_or(Alarm());
        const Reading reading = m_device.reading(parameter);
        const auto value = reading.number();
        const bool raised = value && alarm.isRaisedBy(*value);
        const bool isWord = !row.bits.isEmpty() || !parameter.alarm;
        // There are many of these switches, and they are off nearly always.
        const bool folds = !raised && !isWord && !parameter.isForcingSwitch();
        for (QLabel* part : {row.symbol, row.name, row.state})
            part->setVisible(raised || isWord || (folds && m_unfold->isChecked()));
        (value ? off : unknown) += int(folds);
        // A tick beside "Calibration due" would read as "yes".
        if (parameter.alarm && value)
            showIcon(row.symbol, raised ? iconOf(alarm.health) : icon("off"));
        else if (parameter.alarm)
            showIcon(row.symbol, iconOf(std::nullopt));
        row.state->setText(stateText(reading));
        setDimmed(row.state, !raised);
        showBits(row, quint32(value.value_or(0)));
    }
    m_folded->setText(unknown > 0 ? Tr::tr("Flags that are not known: %1").arg(unknown)
                                  : Tr::tr("Flags that are off: %1").arg(off));
}

} // namespace lackmus::ui
