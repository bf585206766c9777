#pragma once

#include "core/workspace/round_guide.h"
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;
class QVBoxLayout;

namespace lackmus::ui {

class Banner;
class StepTrail;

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
    /// Gives the main button the focus that `clearStep` took, unless the user has moved it since.
    void returnFocus();
    void showTrail(const QStringList& names, qsizetype current);
    /// For the last page of a round's point.
    void offerNextPoint(Button& button, RoundGuide& round, const QList<Pick>& finished);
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
    StepTrail* m_trail;
    QLabel* m_busyText;
    QProgressBar* m_busy;
};

} // namespace lackmus::ui
