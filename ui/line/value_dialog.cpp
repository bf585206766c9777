#include "ui/line/value_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/reading.h"
#include "core/profile/byte_order.h"
#include "core/profile/catalogue.h"
#include "core/traffic/raw_registers.h"
#include "ui/widgets/look.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace lackmus::ui {

ValueDialog::ValueDialog(NewValue value, Source source, QWidget* parent)
    : FormDialog(Tr::tr("Add register %1 as a value").arg(value.address), Tr::tr("Save"), parent)
    , m_value(std::move(value))
    , m_source(std::move(source))
    , m_device(new QComboBox)
    , m_label(new QLineEdit)
    , m_type(new QComboBox)
    , m_order(new QComboBox)
    , m_scale(new QLineEdit("1"))
    , m_offset(new QLineEdit("0"))
    , m_unit(new QLineEdit)
    , m_shown(heading({}, theme::sectionSize))
{
    m_device->setEditable(true);
    const Catalogue known = Catalogue::current();
    for (const ProfilePointer& profile : known.profiles()) {
        if (!profile->builtIn)
            m_device->addItem(profile->name.get());
    }
    m_device->setCurrentText(m_source.device);
    m_device->lineEdit()->setPlaceholderText(Tr::tr("A new name, or one of your own types"));
    for (const auto& [type, word] : plainTypes()) {
        m_type->addItem(word);
        if (type == m_value.type)
            m_type->setCurrentText(word);
    }
    for (const ByteOrder order : rawOrders)
        m_order->addItem(nameOf(order));
    m_order->setCurrentText(nameOf(m_value.order));
    const auto add = [this](const char* name, const QString& caption, QWidget* field) {
        field->setObjectName(name);
        form()->addRow(caption, field);
    };
    add("device", Tr::tr("Device type"), m_device);
    add("label", Tr::tr("Name of the value"), m_label);
    add("type", Tr::tr("Type"), m_type);
    add("order", Tr::tr("Byte order"), m_order);
    add("scale", Tr::tr("Multiply by"), m_scale);
    add("offset", Tr::tr("Then add"), m_offset);
    add("unit", Tr::tr("Unit"), m_unit);
    add("shown", Tr::tr("That gives"), m_shown);
    for (QWidget* field :
         std::initializer_list<QWidget*>{m_type, m_order, m_scale, m_offset, m_unit})
        form()->setRowVisible(field, !modbus::Block{m_value.table}.holdsBits());
    for (QComboBox* choice : {m_type, m_order})
        connect(choice, &QComboBox::currentIndexChanged, this, &ValueDialog::showValue);
    for (QLineEdit* field : {m_scale, m_offset, m_unit})
        connect(field, &QLineEdit::textChanged, this, &ValueDialog::showValue);
    (m_source.device.isEmpty() ? static_cast<QWidget*>(m_device) : m_label)->setFocus();
    showValue();
}

Result<NewValue> ValueDialog::entered() const
{
    const Result<double> scale = parseNumber(m_scale->text());
    const Result<double> offset = parseNumber(m_offset->text());
    if (!scale || !offset)
        return fail(scale ? offset.error() : scale.error());
    NewValue value = m_value;
    value.label = m_label->text().simplified();
    value.type = plainTypes().at(m_type->currentIndex()).first;
    value.order = rawOrders.at(m_order->currentIndex());
    value.scale = *scale;
    value.offset = *offset;
    value.unit = m_unit->text().simplified();
    return value;
}

void ValueDialog::showValue()
{
    const Result<QString> text = entered().and_then([this](const NewValue& value) {
        const Parameter parameter = value.parameter();
        return tryValue(value, m_source.words).map([&](const Value& read) {
            return formatReading({&parameter, read, value.unit});
        });
    });
    m_shown->setText(text ? *text : text.error().message);
}

Result<> ValueDialog::apply()
{
    return entered().and_then([this](const NewValue& value) -> Result<> {
        // The device may hold a marker just now.
        if (const Result<Value> read = tryValue(value, m_source.words);
            !read && read.error().cause == Cause::BadInput)
            return fail(read.error());
        return addValue(m_device->currentText().simplified(), m_source.line, m_source.address,
                        value)
            .map([this](const ProfilePointer& profile) { emit saved(profile); });
    });
}

} // namespace lackmus::ui
