#pragma once

#include "core/calibration/sequence.h"
#include "ui/widgets/banner.h"

class QProgressBar;

namespace lackmus::ui {

class Plot;
class ReadingsTable;
class ReferenceChoice;

/// One point: immersing, the settling signal, and the buffer that it is taken for.
class PointStep : public QWidget
{
    Q_OBJECT

public:
    explicit PointStep(Sequence& sequence);

    /// For a new phase.
    void present();
    /// For a new sample.
    void refresh();

private:
    QLayout* makeSide();
    void showInstruction();
    void showReference();
    void showCurve();

    Sequence& m_sequence;
    QLabel* m_instruction;
    QLabel* m_hint;
    QLabel* m_signalName;
    QLabel* m_signal;
    QLabel* m_temperature;
    QProgressBar* m_progress;
    QLabel* m_choiceName;
    ReferenceChoice* m_choice;
    QLabel* m_reference;
    QLabel* m_bottle;
    QLabel* m_timeLeft;
    ReadingsTable* m_readings;
    QLabel* m_picture;
    Plot* m_plot;
    Banner* m_banner;
    bool m_hasChoices = false;
};

} // namespace lackmus::ui
