#include "ui/traffic/decoder_page.h"

#include "core/base/tr.h"
#include "core/traffic/pasted.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/look.h"
#include "ui/widgets/tables.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTableWidget>

namespace lackmus::ui {

DecoderPage::DecoderPage()
    : m_text(new QPlainTextEdit)
    , m_kind(new QComboBox)
    , m_analog(new QSpinBox)
    , m_banner(new Banner)
    , m_table(textTable({}, Tr::tr("Meaning")))
{
    m_text->setObjectName("pasted");
    m_text->setAccessibleName(Tr::tr("Bytes"));
    m_text->setPlaceholderText(
        "16#A4\n08 0C 00 02 15 5D 08 FE 00 01 00 00 01 00\n0x40, 0xE6, 0x66, 0x66, 0x80");
    m_text->setTabChangesFocus(true);
    m_text->setFixedHeight(5 * fontMetrics().lineSpacing());
    m_kind->addItem(Tr::tr("Recognise automatically"));
    for (const auto kind : {Pasted::Kind::Status, Pasted::Kind::Diagnosis, Pasted::Kind::Inputs})
        m_kind->addItem(nameOf(kind));
    m_analog->setRange(-1, profibus::analogInputs);
    m_analog->setSpecialValueText(Tr::tr("Recognise automatically"));
    m_analog->setValue(-1);
    m_table->setObjectName("decoded");

    auto* choices = new QHBoxLayout;
    addField(choices, Tr::tr("These bytes are"), m_kind);
    addField(choices, Tr::tr("Analog inputs"), m_analog);
    choices->addStretch();
    QBoxLayout* rows = pageRows(this);
    rows->addWidget(heading(Tr::tr("PROFIBUS decoder"), theme::titleSize));
    rows->addWidget(
        label(Tr::tr("Paste a Liquiline's status byte, diagnosis telegram or input image in "
                     "hexadecimal, as the PLC shows it. No connection is needed.")));
    rows->addWidget(m_text);
    rows->addLayout(choices);
    rows->addWidget(m_banner);
    rows->addWidget(m_table, 1);

    connect(m_text, &QPlainTextEdit::textChanged, this, &DecoderPage::decode);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &DecoderPage::decode);
    connect(m_analog, &QSpinBox::valueChanged, this, &DecoderPage::decode);
}

void DecoderPage::decode()
{
    Pasted::Hints hints;
    if (m_kind->currentIndex() > 0)
        hints.kind = Pasted::Kind(m_kind->currentIndex() - 1);
    if (m_analog->value() >= 0)
        hints.analogInputs = m_analog->value();
    const Result<Pasted> pasted = Pasted::decode(m_text->toPlainText(), hints);
    showRows(m_table, pasted ? pasted->table() : QList<QStringList>());
    if (pasted)
        m_banner->present(Tone::Info, pasted->headline(), pasted->remarks().join(u'\n'));
    else
        m_banner->present(pasted.error());
    m_banner->setVisible(!m_text->toPlainText().trimmed().isEmpty());
}

} // namespace lackmus::ui
