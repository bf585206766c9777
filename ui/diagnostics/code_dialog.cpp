#include "ui/diagnostics/code_dialog.h"

#include "core/base/tr.h"
#include "core/diagnostics/code_book.h"
#include "ui/widgets/look.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace lackmus::ui {

CodeDialog::CodeDialog(const Profile& profile, int code, QWidget* parent)
    : FormDialog(Tr::tr("Text of a diagnostic code"), Tr::tr("Save"), parent)
    , m_profile(profile)
    , m_code(new QSpinBox)
    , m_text(new QLineEdit)
    , m_remedy(new QPlainTextEdit)
{
    m_code->setObjectName("code");
    m_code->setRange(1, highestCode);
    m_code->setValue(code);
    m_text->setObjectName("text");
    m_remedy->setObjectName("remedy");
    m_remedy->setTabChangesFocus(true);
    m_remedy->setFixedHeight(5 * fontMetrics().lineSpacing());
    form()->addRow(Tr::tr("Code"), m_code);
    form()->addRow(Tr::tr("On the display"), m_text);
    form()->addRow(Tr::tr("Your remedy"), m_remedy);
    form()->addRow(note(
        Tr::tr("It counts for all devices of this type. To delete your text, empty both fields.")));
    connect(m_code, &QSpinBox::valueChanged, this, &CodeDialog::showCode);
    showCode();
    (code > 0 ? static_cast<QWidget*>(m_text) : m_code)->setFocus();
}

void CodeDialog::showCode()
{
    // What is typed stays while the number is corrected.
    if (m_text->isModified() || m_remedy->document()->isModified())
        return;
    const CodeText known = explainCode(m_profile, m_code->value());
    m_text->setText(known.text.get());
    m_remedy->setPlainText(known.remedy.get());
    m_remedy->document()->setModified(false);
}

Result<> CodeDialog::apply()
{
    return saveCode(m_profile, m_code->value(), m_text->text(), m_remedy->toPlainText());
}

} // namespace lackmus::ui
