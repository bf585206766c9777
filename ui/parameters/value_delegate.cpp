#include "ui/parameters/value_delegate.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QPainter>

namespace lackmus::ui {

namespace {

bool hasChoices(const Parameter& parameter)
{
    return parameter.type == Type::Bool
           || (parameter.type != Type::Bits && !parameter.texts.isEmpty());
}

/// It looks like the editor that a click opens.
void paintField(QPainter& painter, const QStyleOptionViewItem& option, bool isChoice, bool isEmpty)
{
    const QRect box = option.rect.adjusted(2, 3, -2, -3);
    theme::paintPanel(painter, box, theme::colour(theme::Role::Card, option.palette),
                      theme::colour(theme::Role::Border, option.palette));
    painter.save();
    painter.setPen(theme::colour(theme::Role::QuietText, option.palette));
    if (isEmpty)
        painter.drawText(box.adjusted(theme::gap, 0, 0, 0), Qt::AlignVCenter,
                         isChoice ? Tr::tr("Choose…") : Tr::tr("Type…"));
    if (isChoice) {
        QStyleOption arrow;
        arrow.palette = option.palette;
        arrow.rect = {box.right() - 20, box.center().y() - 6, 14, 14};
        QApplication::style()->drawPrimitive(QStyle::PE_IndicatorArrowDown, &arrow, &painter);
    }
    painter.restore();
}

} // namespace

ValueDelegate::ValueDelegate(const ParameterModel& model, QObject* parent)
    : QStyledItemDelegate(parent)
    , m_model(model)
{
}

void ValueDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    option->font.setBold(true);
    option->rect.adjust(4, 0, -4, 0);
    if (m_model.mistakeIn(*m_model.shown()[index.row()])) {
        option->icon = iconOf(Tone::Bad);
        option->features |= QStyleOptionViewItem::HasDecoration;
    }
}

void ValueDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const
{
    QStyleOptionViewItem plain = option;
    if (index.flags().testFlag(Qt::ItemIsEditable)) {
        plain.state.setFlag(QStyle::State_Selected, false);
        paintField(*painter, option, hasChoices(*m_model.shown()[index.row()]),
                   index.data().toString().isEmpty());
    }
    QStyledItemDelegate::paint(painter, plain, index);
}

QWidget* ValueDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const
{
    const Parameter& parameter = *m_model.shown()[index.row()];
    QMap<qint64, QString> choices;
    if (parameter.type == Type::Bool)
        choices = {{0, Tr::tr("no")}, {1, Tr::tr("yes")}};
    for (auto text = parameter.texts.cbegin();
         parameter.type != Type::Bits && text != parameter.texts.cend(); ++text)
        choices[text.key()] = text->get();
    if (choices.isEmpty()) {
        auto* line = new QLineEdit(parent);
        line->setAccessibleName(parameter.label.get());
        line->setEchoMode(parameter.access == Access::Secret ? QLineEdit::Password
                                                             : QLineEdit::Normal);
        return line;
    }
    auto* box = new QComboBox(parent);
    box->setAccessibleName(parameter.label.get());
    for (auto choice = choices.cbegin(); choice != choices.cend(); ++choice)
        box->addItem(*choice, qlonglong{choice.key()});
    box->view()->setMinimumWidth(box->sizeHint().width());
    connect(box, &QComboBox::activated, this, &ValueDelegate::commitChoice);
    return box;
}

void ValueDelegate::commitChoice()
{
    emit commitData(qobject_cast<QWidget*>(sender()));
}

void ValueDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    bool isCode = false;
    const qlonglong code = index.data(Qt::EditRole).toLongLong(&isCode);
    if (auto* box = qobject_cast<QComboBox*>(editor))
        box->setCurrentIndex(isCode ? box->findData(code) : -1);
    else
        QStyledItemDelegate::setEditorData(editor, index);
    // An editor that was only opened must not turn a value that has moved on into an edit.
    editor->setProperty("opened", index.data(Qt::EditRole));
}

void ValueDelegate::setModelData(QWidget* editor, QAbstractItemModel* model,
                                 const QModelIndex& index) const
{
    const auto* box = qobject_cast<QComboBox*>(editor);
    const QVariant value = box != nullptr ? box->currentData() : editor->property("text");
    if (!value.isValid() || value.toString() == editor->property("opened").toString())
        return;
    editor->setProperty("opened", value);
    model->setData(index, value);
}

} // namespace lackmus::ui
