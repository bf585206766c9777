#include "ui/history/rules_dialog.h"

#include <QFormLayout>
#include <QLineEdit>

namespace lackmus::ui {

RulesDialog::RulesDialog(RuleStore store, RuleSet rules, QWidget* parent)
    : FormDialog(Tr::tr("Own rule set"), Tr::tr("Save"), parent)
    , m_store(std::move(store))
    , m_rules(std::move(rules))
    , m_tolerances(m_rules.tolerances.toStdMap())
    , m_name(new QLineEdit(m_rules.builtIn ? QString() : m_rules.name.get()))
    , m_interval(new QLineEdit(QString::number(m_rules.intervalDays)))
{
    // A copy may have other limits, so it must not pass for the one that it came from.
    if (m_rules.builtIn)
        m_rules.remark = {};
    m_name->setObjectName("setName");
    form()->addRow(Tr::tr("Name"), m_name);
    for (const QString& unit : QStringList{"pH", "mV", "%"})
        addNumber(Tr::tr("Tolerance in %1").arg(unit), m_tolerances[unit]);
    addNumber(Tr::tr("Tolerance of conductivity in %"), m_rules.conductivityPercent);
    addNumber(Tr::tr("Minimum slope in %"), m_rules.lowestSlope);
    addNumber(Tr::tr("Maximum slope in %"), m_rules.highestSlope);
    addNumber(Tr::tr("Maximum signal in pH 7, in mV"), m_rules.largestOffset);
    form()->addRow(Tr::tr("Days between calibrations"), m_interval);
    m_name->setFocus();
}

void RulesDialog::addNumber(const QString& caption, double& value)
{
    auto* line = new QLineEdit(formatNumber(value));
    line->setAccessibleName(caption);
    form()->addRow(caption, line);
    m_numbers.append({line, &value});
}

Result<> RulesDialog::apply()
{
    for (const auto& [line, value] : std::as_const(m_numbers)) {
        const Result<double> number = parseNumber(line->text());
        if (!number)
            return fail(Cause::BadInput, line->accessibleName() + ": " + number.error().message,
                        number.error().advice);
        *value = *number;
    }
    m_rules.tolerances = QMap(m_tolerances);
    m_rules.name = {m_name->text().trimmed(), m_name->text().trimmed()};
    return parseInteger(m_interval->text(), 1, RuleSet::longestInterval)
        .and_then([this](int days) {
            m_rules.intervalDays = days;
            return m_store.save(m_rules);
        })
        .map([this](const QString& id) { emit saved(id); });
}

} // namespace lackmus::ui
