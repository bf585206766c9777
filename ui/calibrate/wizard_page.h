#pragma once

#include "core/workspace/open_device.h"
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;

namespace lackmus::ui {

class Banner;
class PointStep;

/// What the wizard's pages for an adjustment and for a check share: the trail, the points and the
/// buttons. It is a view of a Sequence, with no state of its own.
class WizardPage : public QWidget
{
    Q_OBJECT

protected:
    using Phase = Sequence::Phase;

    struct Button {
        QPushButton* widget = nullptr;
        std::function<void()> action;
        int leastWidth = 110;
    };

    WizardPage(OpenDevice& open, Sequence& sequence);

    bool eventFilter(QObject* watched, QEvent* event) override;

    /// Shows the phase's page, and offers its buttons.
    virtual void showStep() = 0;

    void showPhase();
    void showTrail(QStringList names, qsizetype current);
    void showBusy(const QString& text);
    void showPoint();
    /// Without an action the button is greyed out.
    static void offer(Button& button, const QString& text, std::function<void()> action);
    /// Asks, and acts only if the sequence has not moved on meanwhile.
    void confirmInPhase(const QString& question, const QString& details, const QString& yes,
                        const std::function<void()>& action);

    QStackedWidget* m_stack;
    Banner* m_notice;
    Button m_cancel;
    Button m_back;
    Button m_other;
    Button m_next;

private:
    QLayout* makeButtons();
    void showUpdate();

    Sequence& m_sequence;
    QLabel* m_trail;
    PointStep* m_point;
    Banner* m_silence;
    QLabel* m_busyText;
    QProgressBar* m_busy;
};

} // namespace lackmus::ui
