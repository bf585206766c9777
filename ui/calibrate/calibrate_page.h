#pragma once

#include "core/workspace/open_device.h"
#include "ui/widgets/banner.h"

class QProgressBar;
class QPushButton;
class QStackedWidget;

namespace lackmus::ui {

class LogbookView;
class PointStep;
class PrepareStep;
class ResultStep;

/// The calibration wizard: a view of a Calibration, with no state of its own.
class CalibratePage : public QWidget
{
    Q_OBJECT

public:
    explicit CalibratePage(OpenDevice& open);

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Button {
        QPushButton* widget = nullptr;
        std::function<void()> action;
        int leastWidth = 110;
    };

    QLayout* makeButtons();
    QWidget* makeMessagePage();
    static void offer(Button& button, const QString& text, std::function<void()> action);

    void showPhase();
    void showTrail();
    void showUpdate();
    void showBusy(const QString& text);
    void showMessage(Tone tone, const QString& title, const QString& details);
    void showOccupied();
    void showPrepare();
    void showPoint();
    void showResult();
    void showOutcome();
    void offerWayOut(const QString& cancelText);
    /// Asks, and acts only if the calibration has not moved on meanwhile.
    void confirmInPhase(const QString& question, const QString& details, const QString& yes,
                        void (Calibration::*action)());

    Calibration& m_calibration;
    QLabel* m_trail;
    QStackedWidget* m_stack;
    PrepareStep* m_prepare;
    PointStep* m_point;
    ResultStep* m_result;
    Banner* m_message;
    Banner* m_cautions;
    LogbookView* m_logbook;
    QWidget* m_messagePage;
    Banner* m_notice;
    Banner* m_silence;
    QLabel* m_busyText;
    QProgressBar* m_busy;
    Button m_cancel;
    Button m_back;
    Button m_other;
    Button m_next;
};

} // namespace lackmus::ui
