#include "ui/calibrate/reference_choice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include <QComboBox>
#include <QLineEdit>
#include <cmath>

namespace lackmus::ui {
namespace {

// What an entry of the buffer list stands for, besides a buffer's index.
constexpr int recognisedEntry = -1;
constexpr int typedEntry = -2;

} // namespace

ReferenceChoice::ReferenceChoice(QBoxLayout::Direction direction)
    : m_choice(new QComboBox)
    , m_typed(new QLineEdit)
{
    m_choice->setObjectName("buffer");
    m_choice->setAccessibleName(Tr::tr("Buffer"));
    m_choice->setMinimumHeight(32);
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_typed->setObjectName("typedReference");
    m_typed->setAccessibleName(Tr::tr("Type a value"));
    auto* parts = new QBoxLayout(direction, this);
    parts->setContentsMargins({});
    parts->addWidget(m_choice);
    parts->addWidget(m_typed);
    connect(m_choice, &QComboBox::activated, this, [this] {
        passOn();
        if (m_typed->isVisible())
            m_typed->setFocus();
    });
    connect(m_typed, &QLineEdit::textEdited, this, &ReferenceChoice::passOn);
}

void ReferenceChoice::showChoices(const Sequence& sequence)
{
    const Plan& plan = sequence.plan();
    const Choice& choice = plan.choices.at(sequence.pointIndex());
    const QString unit = sequence.sensor().referenceUnit(plan.method);
    m_isEdited = false;
    m_choice->clear();
    if (!plan.buffers.buffers.isEmpty() && unit == plan.buffers.unit()) {
        m_choice->addItem(Tr::tr("Recognise automatically"), recognisedEntry);
        for (int index = 0; index < plan.buffers.buffers.size(); ++index)
            m_choice->addItem(plan.buffers.nameOf(plan.buffers.buffers[index]), index);
    }
    m_choice->addItem(Tr::tr("Type a value"), typedEntry);
    m_choice->setCurrentIndex(std::max(
        0,
        m_choice->findData(choice.typed ? typedEntry : choice.buffer.value_or(recognisedEntry))));
    m_typed->setPlaceholderText(unit);
    m_typed->setText(choice.typed && !std::isnan(*choice.typed) ? formatNumber(*choice.typed)
                                                                : QString());
    m_typed->setVisible(m_choice->currentData() == typedEntry);
}

void ReferenceChoice::setOpen(bool open)
{
    m_choice->setEnabled(open);
    m_typed->setReadOnly(!open);
}

void ReferenceChoice::repeat()
{
    if (m_isEdited)
        passOn();
}

void ReferenceChoice::passOn()
{
    m_isEdited = true;
    const int entry = m_choice->currentData().toInt();
    m_typed->setVisible(entry == typedEntry);
    Choice choice;
    if (entry == typedEntry)
        choice.typed = parseNumber(m_typed->text()).value_or(qQNaN());
    else if (entry != recognisedEntry)
        choice.buffer = entry;
    emit chosen(choice);
}

} // namespace lackmus::ui
