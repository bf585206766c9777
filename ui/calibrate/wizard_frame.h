#pragma once

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;
class QVBoxLayout;

namespace lackmus::ui {

class Banner;

/// The look of a wizard: the trail above, the step in the middle, and the buttons below.
class WizardFrame : public QWidget
{
    Q_OBJECT

protected:
    struct Button {
        QPushButton* widget = nullptr;
        std::function<void()> action;
        int leastWidth = 110;
    };

    WizardFrame();

    bool eventFilter(QObject* watched, QEvent* event) override;

    void addAboveStep(QWidget* widget);
    void addBelowStep(QWidget* widget);
    /// Takes the last step's buttons and notice away.
    void clearStep();
    void showTrail(QStringList names, qsizetype current);
    void showBusy(const QString& text);
    /// Without an action the button is greyed out.
    static void offer(Button& button, const QString& text, std::function<void()> action);

    QStackedWidget* m_stack;
    Banner* m_notice;
    Button m_cancel;
    Button m_back;
    Button m_other;
    Button m_next;

private:
    QLayout* makeButtons();

    QVBoxLayout* m_rows;
    QLabel* m_trail;
    QLabel* m_busyText;
    QProgressBar* m_busy;
};

} // namespace lackmus::ui
