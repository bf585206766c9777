#include "ui/calibrate/standard_choice.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/calibrate/bottles_dialog.h"
#include "ui/calibrate/buffer_editor.h"
#include "ui/model/preferences.h"
#include "ui/widgets/look.h"
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace lackmus::ui {

StandardChoice::StandardChoice()
    : m_set(new QComboBox)
    , m_edit(new QPushButton(Tr::tr("Own set…")))
    , m_details(note())
    , m_instrument(new QLineEdit)
{
    m_set->setObjectName("bufferSet");
    m_set->setAccessibleName(Tr::tr("Buffer set"));
    m_set->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_edit->setObjectName("ownSet");
    m_instrument->setObjectName("instrument");
    m_instrument->setAccessibleName(Tr::tr("Reference instrument"));
    m_instrument->setPlaceholderText(Tr::tr("Its type and serial number, for the certificate"));
    m_instrument->setMaxLength(Bottle::longestText);
    auto* bottles = new QPushButton(Tr::tr("Bottles…"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    grid->setColumnStretch(0, 1);
    grid->addWidget(m_set, 0, 0);
    grid->addWidget(m_edit, 0, 1);
    grid->addWidget(bottles, 0, 2);
    grid->addWidget(m_details, 1, 0, 1, 3);
    grid->addWidget(m_instrument, 2, 0, 1, 3);

    connect(m_edit, &QPushButton::clicked, this, &StandardChoice::editSet);
    connect(m_set, &QComboBox::currentIndexChanged, this, &StandardChoice::showSet);
    connect(m_set, &QComboBox::activated, this, [this] {
        if (const QString id = m_set->currentData().toString(); !id.isEmpty())
            preferences::setText(preferences::Key::BufferSet, id);
    });
    connect(bottles, &QPushButton::clicked, this, [this] {
        auto* dialog = new BottlesDialog(this);
        connect(dialog, &QDialog::accepted, this, [this] {
            emit bottlesChanged();
            showSets(usualSet());
        });
        dialog->open();
    });
}

void StandardChoice::present(const SensorState& sensor, const Bottles& bottles,
                             const QString& pointsSet)
{
    m_bottles = bottles;
    m_takesInstrument = sensor.goesByReadings;
    const bool hasOtherSet = std::exchange(m_pointsSet, pointsSet) != pointsSet;
    if (std::exchange(m_quantity, &sensor.quantity->standards()) != &sensor.quantity->standards()
        || hasOtherSet)
        showSets(usualSet());
}

QString StandardChoice::usualSet() const
{
    return m_pointsSet.isEmpty() ? preferences::text(preferences::Key::BufferSet) : m_pointsSet;
}

void StandardChoice::showSets(const QString& selected)
{
    m_set->clear();
    for (const BufferSet& set : m_store.sets()) {
        if (set.quantity == m_quantity)
            m_set->addItem(printable(set.name.get()), set.id);
    }
    const int index = selected.isEmpty() ? -1 : m_set->findData(selected);
    const int likeliest = m_set->findData(m_store.likeliest(*m_quantity, m_bottles).id);
    if (m_set->count() == 0)
        m_set->addItem(Tr::tr("A standard whose value I type"));
    if (m_takesInstrument)
        m_set->addItem(Tr::tr("A reference instrument, for a check"));
    m_set->setCurrentIndex(index >= 0 ? index : std::max(likeliest, 0));
    showSet();
}

void StandardChoice::showSet()
{
    const BufferSet set = chosenSet();
    QStringList names;
    for (const Buffer& buffer : set.buffers)
        names << set.nameOf(buffer);
    m_details->setText(names.join(" / "));
    m_details->setVisible(!names.isEmpty());
    m_edit->setEnabled(!names.isEmpty());
    m_instrument->setVisible(isInstrument());
    // A tooltip is markup, and the source is text.
    m_set->setToolTip(set.source.isEmpty() ? QString()
                                           : "<p>" + Tr::tr("Source") + ": "
                                                 + printable(set.source).toHtmlEscaped() + "</p>");
    emit changed();
}

void StandardChoice::editSet()
{
    auto* editor = new BufferEditor(m_store, chosenSet(), this);
    connect(editor, &BufferEditor::changed, this, [this](const QString& id) {
        preferences::setText(preferences::Key::BufferSet, id);
        showSets(id);
    });
    editor->open();
}

bool StandardChoice::isInstrument() const
{
    return m_takesInstrument && m_set->currentIndex() == m_set->count() - 1;
}

BufferSet StandardChoice::chosenSet() const
{
    const QString id = m_set->currentData().toString();
    return id.isEmpty() ? BufferSet() : m_store.find(id).value_or(BufferSet());
}

void StandardChoice::addTo(Plan& plan) const
{
    plan.buffers = chosenSet();
    if (isInstrument())
        plan.instrument = m_instrument->text().trimmed();
}

} // namespace lackmus::ui
