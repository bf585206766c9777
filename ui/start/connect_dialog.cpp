#include "ui/start/connect_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/link/port_driver.h"
#include "ui/model/preferences.h"
#include "ui/theme/style.h"
#include "ui/widgets/look.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <span>

namespace lackmus::ui {
namespace {

QString verbFor(Purpose purpose)
{
    switch (purpose) {
    case Purpose::Connect:
        return Tr::tr("Connect");
    case Purpose::Scan:
        return Tr::tr("Find devices");
    case Purpose::Check:
        return Tr::tr("Check the line");
    case Purpose::Listen:
        return Tr::tr("Listen");
    }
    return {};
}

QList<Endpoint> ways()
{
    return {{.network = false, .place = {}, .framing = Framing::Rtu},
            {.network = false, .place = {}, .framing = Framing::Ascii},
            {.network = true, .place = {}, .framing = Framing::Tcp},
            {.network = true, .place = {}, .framing = Framing::Rtu},
            {.network = false, .place = {}, .framing = Framing::Profibus}};
}

} // namespace

ConnectDialog::ConnectDialog(Clock& clock, const PortSource& ports, Purpose purpose,
                             QWidget* parent)
    : QDialog(parent)
    , m_purpose(purpose)
    , m_watcher(clock, ports, ports())
    , m_way(new QComboBox)
    , m_host(new QLineEdit)
    , m_port(new QComboBox)
    , m_hint(
          label(joinFilled({Tr::tr("No USB adapter found. Plug it in, and it appears in the list."),
                            missingPortHint()},
                           " ")))
    , m_notice(label())
    , m_baud(new QComboBox)
    , m_format(new QComboBox)
    , m_address(new QSpinBox)
    , m_type(new QComboBox)
    , m_order(new QComboBox)
    , m_timeout(new QSpinBox)
    , m_numbering(new QComboBox)
    , m_readOnly(new QCheckBox(Tr::tr("Read only: block all writes")))
{
    const QString verb = verbFor(purpose);
    setWindowTitle(purpose == Purpose::Connect ? Tr::tr("Connect to a device") : verb);
    setAttribute(Qt::WA_DeleteOnClose);
    m_port->setObjectName("port");
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setMinimumContentsLength(38);
    m_address->setObjectName("address");

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    accept->setObjectName("accept");

    accept->setEnabled(false);
    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(Tr::tr("Connection"), m_way);
    form->addRow(m_notice);
    form->addRow(Tr::tr("Host"), m_host);
    form->addRow(Tr::tr("Serial port"), m_port);
    form->addRow(QString(), m_hint);
    form->addRow(Tr::tr("Baud rate"), m_baud);
    form->addRow(Tr::tr("Format"), m_format);
    form->addRow(Tr::tr("Address"), m_address);
    form->addRow(Tr::tr("Device type"), m_type);
    form->addRow(Tr::tr("Byte order"), m_order);
    form->addRow(Tr::tr("Register numbers"), m_numbering);
    form->addRow(Tr::tr("Timeout"), m_timeout);
    form->addRow(QString(), m_readOnly);
    form->addRow(buttons);
    accept->setDefault(true);
    theme::setMain(accept);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto check = [this, accept] { accept->setEnabled(!endpoint().place.isEmpty()); };
    connect(m_port, &QComboBox::currentTextChanged, this, check);
    connect(m_host, &QLineEdit::textChanged, this, check);
    connect(m_way, &QComboBox::currentIndexChanged, this, check);
    connect(m_way, &QComboBox::currentIndexChanged, this, &ConnectDialog::showRows);
    connect(m_way, &QComboBox::currentIndexChanged, this, &ConnectDialog::showBauds);
    connect(&m_watcher, &PortWatcher::changed, this, &ConnectDialog::showPorts);
    fillChoices();
    showPorts();
    recallChoices();
    m_watcher.start();
}

void ConnectDialog::recallChoices()
{
    using preferences::Key;
    m_way->setCurrentIndex(
        parseInteger(preferences::text(Key::Way), 0, m_way->count() - 1).value_or(0));
    m_host->setText(preferences::text(Key::Host));
    m_baud->setCurrentText(preferences::text(Key::Baud));
    // A USB adapter that is plugged in beats a built-in port that was once used.
    const QString last = preferences::text(Key::Port);
    const int known = m_port->findData(last);
    if (known >= 0 && (m_shown[known].isUsb() || std::ranges::none_of(m_shown, &Port::isUsb)))
        m_port->setCurrentIndex(known);
    // A typed link, such as one in /dev/serial/by-id, is never in the list.
    else if (known < 0 && isPortFile(last))
        m_port->setCurrentText(last);
    connect(this, &QDialog::accepted, this, [this] {
        preferences::setText(Key::Way, QString::number(m_way->currentIndex()));
        preferences::setText(endpoint().network ? Key::Host : Key::Port, endpoint().place);
        preferences::setText(Key::Baud, m_baud->currentText());
    });
}

void ConnectDialog::fillChoices()
{
    m_way->setObjectName("way");
    m_way->setMinimumContentsLength(38);
    m_way->addItems({Tr::tr("Serial: Modbus RTU"), Tr::tr("Serial: Modbus ASCII"),
                     Tr::tr("Network: Modbus TCP"), Tr::tr("Network: RTU through a gateway")});
    if (m_purpose != Purpose::Check)
        m_way->addItem(Tr::tr("Serial: PROFIBUS DP"));
    m_host->setObjectName("host");
    m_host->setPlaceholderText(Tr::tr("Host, or host:port"));
    m_baud->setObjectName("baud");
    showBauds();
    m_format->addItem(Tr::tr("Factory setting"));
    for (const CharFormat format : charFormats)
        m_format->addItem(nameOf(format));
    m_address->setRange(-1, 255);
    m_address->setSpecialValueText(Tr::tr("Factory setting"));
    m_address->setValue(-1);
    m_order->addItem(Tr::tr("Recognise automatically"));
    m_order->addItems({"ABCD (3-2-1-0)", "CDAB (1-0-3-2)", "DCBA (0-1-2-3)", "BADC (2-3-0-1)"});
    m_type->addItem(Tr::tr("Recognise automatically"));
    m_type->setObjectName("type");
    m_numbering->addItems({Tr::tr("Recognise automatically"), "Modbus", "J-Bus (JUMO 2025xx)"});
    const Catalogue catalogue = Catalogue::current();
    for (const ProfilePointer& profile : catalogue.profiles())
        m_type->addItem(profile->name.get(), profile->id);
    m_timeout->setRange(0, 60'000);
    m_timeout->setSingleStep(250);
    m_timeout->setSuffix(" ms");
    m_timeout->setSpecialValueText(Tr::tr("As the device needs"));
}

void ConnectDialog::showBauds()
{
    const QString chosen = m_baud->currentText();
    m_baud->clear();
    if (protocol().mixesSettings)
        m_baud->addItem(Tr::tr("Factory setting"));
    for (const int baud :
         m_purpose == Purpose::Listen ? protocol().listeningBauds : protocol().sendingBauds)
        m_baud->addItem(QString::number(baud));
    if (!protocol().mixesSettings)
        m_baud->setCurrentText(QString::number(protocol().usualSettings.baud));
    m_baud->setCurrentText(chosen);
}

void ConnectDialog::showPorts()
{
    const QString typed =
        m_port->findText(m_port->currentText()) < 0 ? m_port->currentText() : QString();
    const QString chosen = port();
    m_port->clear();
    int plugged = -1;
    for (const Port& port : m_watcher.ports()) {
        if (plugged < 0 && port.isUsb() && !m_shown.contains(port))
            plugged = m_port->count();
        const QString adapter = port.adapterName();
        m_port->addItem(adapter.isEmpty() ? port.path : port.path + " – " + adapter, port.path);
    }
    m_shown = m_watcher.ports();
    // An adapter that has just been plugged in is the one that the user means.
    m_port->setCurrentIndex(plugged >= 0 ? plugged : std::max(m_port->findData(chosen), 0));
    if (!typed.isEmpty())
        m_port->setCurrentText(typed);
    showRows();
}

void ConnectDialog::showRows()
{
    auto* form = qobject_cast<QFormLayout*>(layout());
    const bool network = endpoint().network;
    form->setRowVisible(m_host, network);
    form->setRowVisible(m_port, !network);
    for (QWidget* setting : {m_baud, m_format})
        form->setRowVisible(setting, !network && m_purpose != Purpose::Scan);
    form->setRowVisible(m_address, m_purpose == Purpose::Connect || m_purpose == Purpose::Check);
    form->setRowVisible(m_type, m_purpose != Purpose::Scan);
    form->setRowVisible(m_numbering, m_purpose == Purpose::Connect || m_purpose == Purpose::Listen);
    for (QWidget* detail : std::initializer_list<QWidget*>{m_order, m_timeout, m_readOnly})
        form->setRowVisible(detail, m_purpose == Purpose::Connect);
    m_notice->setText(protocol().notice());
    form->setRowVisible(m_notice, !m_notice->text().isEmpty());
    for (QWidget* setting : {m_format, m_type, m_numbering, m_order}) {
        if (!protocol().hasRegisters)
            form->setRowVisible(setting, false);
    }
    form->setRowVisible(m_hint, !network && std::ranges::none_of(m_shown, &Port::isUsb));
}

Endpoint ConnectDialog::endpoint() const
{
    Endpoint chosen = ways().value(m_way->currentIndex());
    chosen.place = chosen.network ? m_host->text().trimmed() : port();
    return chosen;
}

QString ConnectDialog::port() const
{
    const int index = m_port->findText(m_port->currentText());
    return index >= 0 ? m_port->itemData(index).toString()
                      : usualPortName(m_port->currentText().trimmed());
}

DeviceRequest ConnectDialog::request() const
{
    DeviceRequest request{.profileId = m_type->currentData().toString()};
    if (const int baud = m_baud->currentText().toInt(); baud > 0 && !endpoint().network)
        request.baud = baud;
    if (m_format->currentIndex() > 0 && !endpoint().network)
        request.format = charFormats.at(m_format->currentIndex() - 1);
    if (m_address->value() >= 0)
        request.address = m_address->value();
    if (m_order->currentIndex() > 0)
        request.order = ByteOrder(m_order->currentIndex() - 1);
    if (m_numbering->currentIndex() > 0)
        request.jBus = m_numbering->currentIndex() == 2;
    request.readOnly = m_readOnly->isChecked();
    if (m_timeout->value() > 0)
        request.timeout = std::chrono::milliseconds(m_timeout->value());
    if (!protocol().hasRegisters)
        return {.baud = request.baud,
                .address = request.address,
                .timeout = request.timeout,
                .readOnly = request.readOnly};
    return request;
}

} // namespace lackmus::ui
