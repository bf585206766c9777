#include "ui/parameters/move_dialog.h"

#include "core/base/tr.h"
#include "core/commissioning/relocation.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace lackmus::ui {

MoveDialog::MoveDialog(OpenDevice& open, Consent consent, QWidget* parent)
    : JobDialog(Tr::tr("Address and line of %1").arg(open.device.title()), parent)
    , m_open(open)
    , m_consent(std::move(consent))
    , m_form(new QWidget)
    , m_address(new QSpinBox)
    , m_baud(new QComboBox)
    , m_format(new QComboBox)
{
    const Profile& profile = open.device.profile();
    const Place now = open.device.place();
    const bool serial = open.connection.link().isSerial();
    m_address->setObjectName("address");
    m_address->setRange(std::min(now.address, 1), std::max(now.address, profile.highestAddress));
    m_address->setValue(now.address);
    m_address->setEnabled(!profile.placeKeys.address.isEmpty());
    for (const int baud : profile.bauds)
        m_baud->addItem(QString::number(baud));
    for (const CharFormat format : profile.formats)
        m_format->addItem(nameOf(format));
    m_baud->setCurrentIndex(serial ? int(profile.bauds.indexOf(now.settings.baud)) : -1);
    m_format->setCurrentIndex(serial ? int(profile.formats.indexOf(now.settings.format)) : -1);
    m_baud->setEnabled(serial && !profile.placeKeys.baud.isEmpty());
    m_format->setEnabled(serial && !profile.placeKeys.format.isEmpty());

    auto* form = new QFormLayout(m_form);
    form->setContentsMargins({});
    form->addRow(Tr::tr("Address"), m_address);
    form->addRow(Tr::tr("Baud rate"), m_baud);
    form->addRow(Tr::tr("Format"), m_format);
    QStringList notes{
        Tr::tr(
            "Lackmus checks that nothing else answers there, writes, and finds the device again."),
        relocationCaution()};
    if (!m_address->isEnabled())
        notes << Tr::tr("This device takes its address from its own menu or switches.");
    if (!serial)
        notes << cannotFollowError().text();
    body()->addWidget(m_form);
    body()->addWidget(label(notes.join(u' ')));
    body()->addStretch();
    resize(560, 360);

    connect(m_address, &QSpinBox::valueChanged, this, &MoveDialog::offer);
    connect(m_baud, &QComboBox::currentIndexChanged, this, &MoveDialog::offer);
    connect(m_format, &QComboBox::currentIndexChanged, this, &MoveDialog::offer);
    connect(job(), &JobBar::runningChanged, m_form, &QWidget::setDisabled);
}

Place MoveDialog::target() const
{
    const Profile& profile = m_open.device.profile();
    const LineSettings now = m_open.device.place().settings;
    return {{profile.bauds.value(m_baud->currentIndex(), now.baud),
             profile.formats.value(m_format->currentIndex(), now.format)},
            m_address->value()};
}

void MoveDialog::offer()
{
    setNext(target() == m_open.device.place()
                ? QString()
                : Tr::tr("Move to: %1").arg(m_open.connection.describe(target())),
            [this] { start(); });
}

void MoveDialog::start()
{
    job()->run(
        Tr::tr("Checking, writing, and finding it again…"),
        [this](const Progress& progress) { return m_open.move(m_consent, target(), progress); },
        [this](const Relocation& outcome) {
            const QString where = whereabouts(m_open.connection, outcome);
            if (outcome.error)
                banner()->present(Tone::Bad, outcome.error->message,
                                  (outcome.error->advice + u' ' + where).trimmed());
            else
                banner()->present(outcome.afterRestart ? Tone::Warning : Tone::Good, where,
                                  m_open.device.profile().afterWrite.get());
            setFinished();
            if (!outcome.error)
                setNext({});
        });
}

} // namespace lackmus::ui
