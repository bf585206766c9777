#pragma once

#include "core/drivers/liquiline/analyzer.h"
#include "ui/widgets/command_page.h"

class QBoxLayout;
class QPushButton;
class QSpinBox;

namespace lackmus::ui {

class AnalyzerPage : public CommandPage
{
    Q_OBJECT

public:
    explicit AnalyzerPage(OpenDevice& open);

private:
    void showState() final;

    void addButton(QBoxLayout* row, liquiline::AnalyzerOrder order, const QString& name);

    QMap<liquiline::AnalyzerOrder, QPushButton*> m_buttons;
    QLabel* m_hint;
};

class SamplerPage : public CommandPage
{
    Q_OBJECT

public:
    explicit SamplerPage(OpenDevice& open);

private:
    void showState() final;
    void sample();

    QSpinBox* m_bottle;
    QSpinBox* m_volume;
    QPushButton* m_take;
};

} // namespace lackmus::ui
