#pragma once

#include "app/cli/console.h"
#include "app/shared/interrupts.h"
#include "core/calibration/calibration.h"

namespace lackmus::cli {

/// Shows a calibration in the terminal and passes on the answers: as sentences for a person, or
/// as one JSON event a line for a script.
class CalibrationDialogue : public QObject
{
    Q_OBJECT

public:
    struct Options {
        bool json = false;
        bool abortRunning = false;
    };

    CalibrationDialogue(Calibration& calibration, Plan plan, Options options);

    struct Ending {
        Exit status = Exit::Failed;
        Outcome::State state = Outcome::State::Unchanged;
    };

    /// The event "done" is left to the caller, who has the record to wait for.
    Promise<Ending> run();

private:
    void showPhase();
    void showOccupied();
    void begin();
    void showImmerse();
    void showSettling();
    void showObjection(const Objection& objection);
    void showCaptured();
    void showResult();
    void showOutcome();

    /// Hands the next line to whatever waits for one.
    void takeInput();
    void ask(const QString& question, std::function<void(const QString&)> answer);
    void giveUp(const QString& why);
    void finishEarly(const Error& error);
    void finish(Exit status, Outcome::State state);
    void emitEvent(const QString& name, QJsonObject details) const;

    Calibration& m_calibration;
    Plan m_plan;
    Options m_options;
    Input m_input;
    Interrupts m_interrupts;
    std::function<void(const QString&)> m_answer;
    std::optional<Instant> m_lastProgress;
    std::optional<Slip> m_shownSlip;
    bool m_failed = false;
    Scope m_scope;
    Promise<Ending> m_finished;
};

} // namespace lackmus::cli
