#pragma once

#include "core/calibration/rule_set.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;

namespace lackmus::ui {

/// Edits one of the user's rule sets. A built-in set opens as a copy.
class RulesDialog : public FormDialog
{
    Q_OBJECT

public:
    RulesDialog(RuleStore store, RuleSet rules, QWidget* parent);

signals:
    void saved(const QString& id);

protected:
    Result<> apply() override;

private:
    void addNumber(const QString& caption, double& value);

    RuleStore m_store;
    RuleSet m_rules;
    std::map<QString, double> m_tolerances;
    QLineEdit* m_name;
    QLineEdit* m_interval;
    QList<std::pair<QLineEdit*, double*>> m_numbers;
};

} // namespace lackmus::ui
