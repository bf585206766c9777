#include "ui/site/site_point_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/buffer_store.h"
#include "ui/site/site_dialogs.h"
#include "ui/widgets/look.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace lackmus::ui {
namespace {

/// A colleague's set stays chosen although this laptop lacks it.
void selectOrAdd(QComboBox* box, const QString& id)
{
    if (box->findData(id) < 0)
        box->addItem(printable(id), id);
    box->setCurrentIndex(box->findData(id));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
}

} // namespace

SitePointDialog::SitePointDialog(Workspace& workspace, const PointState& point, QWidget* parent)
    : FormDialog(Tr::tr("Measuring point"), Tr::tr("Save"), parent)
    , m_workspace(workspace)
    , m_point(point.point)
    , m_rulesBefore(point.details.rules.isEmpty() ? RuleSet::generalId.toString()
                                                  : point.details.rules)
    , m_name(new QLineEdit(point.name()))
    , m_rules(new QComboBox)
    , m_buffers(new QComboBox)
    , m_needsChecks(new QCheckBox(Tr::tr("It is checked regularly, and so becomes due")))
    , m_line(new QComboBox)
    , m_address(new QSpinBox)
    , m_baud(new QComboBox)
    , m_format(new QComboBox)
{
    setMinimumWidth(680);
    m_name->setObjectName("pointName");
    form()->addRow(Tr::tr("Name"), m_name);
    form()->addRow(Tr::tr("Device"),
                   label(printable(joinFilled(
                       {describeDevice(m_point), point.expected().serialNumber}, ", "))));
    addWorkFields(point);
    addPlaceFields();
    m_name->selectAll();
    m_name->setFocus();
}

void SitePointDialog::addWorkFields(const PointState& point)
{
    const RuleStore rules = m_workspace.details().ruleSets();
    for (const RuleSet& set : rules.sets())
        m_rules->addItem(printable(set.name.get()), set.id);
    selectOrAdd(m_rules, m_rulesBefore);
    m_buffers->addItem(Tr::tr("As chosen in the wizard"), QString(""));
    const BufferStore buffers;
    for (const BufferSet& set : buffers.sets())
        m_buffers->addItem(printable(set.name.get()), set.id);
    selectOrAdd(m_buffers, m_point.buffers);
    m_rules->setObjectName("rules");
    m_buffers->setObjectName("buffers");
    m_needsChecks->setChecked(m_point.needsChecks);
    form()->addRow(Tr::tr("Rule set"), m_rules);
    form()->addRow(Tr::tr("Buffer set"), m_buffers);
    form()->addRow(QString(), m_needsChecks);
    for (QWidget* field : std::initializer_list<QWidget*>{m_rules, m_buffers, m_needsChecks})
        form()->setRowVisible(field, !point.details.id.isEmpty());
}

void SitePointDialog::addPlaceFields()
{
    const SiteState& site = m_workspace.site().state();
    for (const SiteLine& line : site.site.lines)
        m_line->addItem(describeLine(site, line), line.id);
    selectOrAdd(m_line, m_point.line);
    m_address->setObjectName("address");
    m_address->setRange(0, 255);
    m_address->setValue(m_point.address());
    for (const int baud : protocolOf(site.site.lineOf(m_point).endpoint.framing).sendingBauds)
        m_baud->addItem(QString::number(baud), QString::number(baud));
    selectOrAdd(m_baud, QString::number(m_point.request.baud.value_or(LineSettings().baud)));
    m_baud->setMinimumContentsLength(7);
    for (const CharFormat format : charFormats)
        m_format->addItem(nameOf(format));
    m_format->setCurrentText(nameOf(m_point.request.format.value_or(CharFormat::N1)));
    auto* row = new QHBoxLayout;
    row->addWidget(m_address);
    m_address->setAccessibleName(Tr::tr("Address"));
    row->addSpacing(theme::gap);
    addField(row, Tr::tr("Baud rate"), m_baud);
    addField(row, Tr::tr("Format"), m_format);
    row->addStretch();
    form()->addRow(Tr::tr("Line"), m_line);
    form()->addRow(Tr::tr("Address"), row);
    form()->addRow(
        QString(),
        note(Tr::tr(
            "This only says where Lackmus looks for the device. Nothing is written to it.")));
}

Result<> SitePointDialog::apply()
{
    PointEdit edit{.name = m_name->text(),
                   .buffers = m_buffers->currentData().toString(),
                   .needsChecks = m_needsChecks->isChecked()};
    if (m_rules->currentData().toString() != m_rulesBefore)
        edit.rules = m_rules->currentData().toString();
    DeviceRequest request = m_point.request;
    request.address = m_address->value();
    request.baud = m_baud->currentText().toInt();
    request.format = charFormats.at(m_format->currentIndex());
    const QString line = m_line->currentData().toString();
    const bool moves = line != m_point.line || request.address != m_point.request.address
                       || request.baud != m_point.request.baud
                       || request.format != m_point.request.format;
    if (moves) {
        if (line != m_point.line)
            request.framing =
                m_workspace.site().state().site.lineOf({.line = line}).endpoint.framing;
        std::tie(edit.line, edit.request) = std::tie(line, request);
    }
    OpenSite& site = m_workspace.site();
    return applyLater(
        Tr::tr("Saving…"), [&](const Progress&) { return site.changePoint(m_point.id, edit); },
        [&site, moves] {
            if (moves && !site.connector().lines().isEmpty())
                site.connectAll();
        });
}

} // namespace lackmus::ui
