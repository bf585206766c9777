#include "ui/line/place_fields.h"

#include "core/base/tr.h"
#include "ui/widgets/look.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSpinBox>

namespace lackmus::ui {

PlaceFields::PlaceFields(const Connection& connection, bool optional)
    : m_address(new QSpinBox)
    , m_baud(new QComboBox)
    , m_format(new QComboBox)
{
    m_address->setObjectName("address");
    m_address->setRange(optional || connection.framing() == Framing::Tcp ? 0 : 1, 254);
    if (optional) {
        m_address->setSpecialValueText(Tr::tr("Any"));
        m_baud->addItem(Tr::tr("Any"));
        m_format->addItem(Tr::tr("Any"));
    }
    for (const int baud : baudRates)
        m_baud->addItem(QString::number(baud));
    for (const CharFormat format : charFormats)
        m_format->addItem(nameOf(format));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    addField(row, Tr::tr("Address"), m_address);
    auto* serial = new QWidget;
    auto* settings = new QHBoxLayout(serial);
    settings->setContentsMargins({});
    addField(settings, Tr::tr("Baud rate"), m_baud);
    addField(settings, Tr::tr("Format"), m_format);
    row->addWidget(serial);
    serial->setVisible(connection.link().isSerial() && connection.protocol().mixesSettings);
    setRequest({});
}

DeviceRequest PlaceFields::request() const
{
    DeviceRequest request = m_rest;
    const Result<int> baud = parseBaudRate(m_baud->currentText());
    const Result<CharFormat> format = parseCharFormat(m_format->currentText());
    request.address = m_address->value() > 0 || m_address->specialValueText().isEmpty()
                          ? std::optional(m_address->value())
                          : std::nullopt;
    request.baud = baud ? std::optional(*baud) : std::nullopt;
    request.format = format ? std::optional(*format) : std::nullopt;
    // Another address is another device.
    if (request.address != m_rest.address) {
        request.profileId.clear();
        request.framing.reset();
    }
    return request;
}

void PlaceFields::setRequest(const DeviceRequest& request)
{
    const bool optional = !m_address->specialValueText().isEmpty();
    m_rest = request;
    m_address->setValue(request.address.value_or(optional ? 0 : 1));
    m_baud->setCurrentIndex(std::max(m_baud->findText(QString::number(request.baud.value_or(
                                         optional ? 0 : LineSettings().baud))),
                                     0));
    m_format->setCurrentIndex(request.format ? m_format->findText(nameOf(*request.format)) : 0);
}

} // namespace lackmus::ui
