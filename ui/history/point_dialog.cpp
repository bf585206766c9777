#include "ui/history/point_dialog.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "ui/history/rules_dialog.h"
#include "ui/widgets/banner.h"
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace lackmus::ui {

PointDialog::PointDialog(const RecordTools& tools, SensorHistory sensor, MeasuringPoint point,
                         QWidget* parent)
    : FormDialog(Tr::tr("Measuring point"), Tr::tr("Save"), parent)
    , m_tools(tools)
    , m_sensor(std::move(sensor))
    , m_point(std::move(point))
    , m_name(new QLineEdit(m_point.name))
    , m_customer(new QLineEdit(m_point.customer))
    , m_site(new QLineEdit(m_point.site))
    , m_rules(new QComboBox)
    , m_limits(note())
{
    setMinimumWidth(700);
    m_name->setPlaceholderText(printable(m_sensor.measuringPoint));
    m_customer->setObjectName("customer");
    m_rules->setObjectName("rules");
    m_rules->setAccessibleName(Tr::tr("Rule set"));
    m_rules->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_limits->setMinimumHeight(6 * fontMetrics().height());
    m_limits->setAlignment(Qt::AlignTop);
    auto* row = new QHBoxLayout;
    row->addWidget(m_rules, 1);
    row->addWidget(button(Tr::tr("Own set…"), this, [this] { editSet(); }));
    form()->addRow(Tr::tr("Name"), m_name);
    form()->addRow(Tr::tr("Customer"), m_customer);
    form()->addRow(Tr::tr("Site"), m_site);
    form()->addRow(Tr::tr("Rule set"), row);
    form()->addRow(QString(), m_limits);
    connect(m_rules, &QComboBox::currentIndexChanged, this, [this] {
        const Result<RuleSet> rules =
            m_tools.details.ruleSets().forPoint(m_rules->currentData().toString());
        m_limits->setText(
            rules ? joinFilled({describeRules(*rules) + u'.', printable(rules->remark.get())}, " ")
                  : rules.error().message);
    });
    showSets(m_point.rules);
    m_name->setFocus();
}

void PointDialog::showSets(const QString& selected)
{
    const RuleStore store = m_tools.details.ruleSets();
    m_rules->clear();
    for (const RuleSet& rules : store.sets())
        m_rules->addItem(printable(rules.name.get()), rules.id);
    // A colleague's set stays chosen although this laptop lacks it.
    if (!store.forPoint(selected))
        m_rules->addItem(printable(selected), selected);
    m_rules->setCurrentIndex(std::max(m_rules->findData(selected), 0));
    if (!store.problems().isEmpty())
        banner()->present(store.problems().first());
}

void PointDialog::editSet()
{
    const RuleStore store = m_tools.details.ruleSets();
    auto* editor = new RulesDialog(
        store, store.forPoint(m_rules->currentData().toString()).value_or(store.sets().first()),
        this);
    connect(editor, &RulesDialog::saved, this, &PointDialog::showSets);
    editor->open();
}

Result<> PointDialog::apply()
{
    m_point.name = m_name->text().trimmed();
    m_point.customer = m_customer->text().trimmed();
    m_point.site = m_site->text().trimmed();
    if (m_rules->currentIndex() > 0 || !m_point.rules.isEmpty())
        m_point.rules = m_rules->currentData().toString();
    return applyLater(Tr::tr("Saving…"), [this](const Progress&) {
        return m_tools.archive.setPoint(m_sensor, m_point, m_tools.author());
    });
}

} // namespace lackmus::ui
