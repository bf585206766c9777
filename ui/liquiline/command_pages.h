#pragma once

#include "core/drivers/liquiline/analyzer.h"
#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QBoxLayout;
class QPushButton;
class QSpinBox;

namespace lackmus::ui {

/// Buttons that act on the plant, above the cards that show what they do.
class CommandPage : public QWidget
{
    Q_OBJECT

protected:
    /// While it is on show, `watched` is read every few seconds.
    CommandPage(OpenDevice& open, Page page, const Parameters& watched);

    [[nodiscard]] OpenDevice& open() const { return m_open; }
    /// A new row of controls.
    QBoxLayout* addRow(const QString& title);

    /// Reads the identity and `shown`, and only then words the question.
    void askThen(const Parameters& shown, const std::function<QString()>& question,
                 const QString& yes, const PlantOrder& order);
    virtual void showState() = 0;

private:
    void showRun();

    OpenDevice& m_open;
    QBoxLayout* m_controls;
    Banner* m_banner;
    int m_polls = 0;
    bool m_asking = false;
};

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
