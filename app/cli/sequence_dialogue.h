#pragma once

#include "app/cli/console.h"
#include "app/shared/interrupts.h"
#include "core/calibration/calibration.h"
#include "core/calibration/sequence.h"
#include <QJsonObject>

namespace lackmus::cli {

/// Shows the points of a calibration or a check in the terminal, and passes on the answers: as
/// sentences for a person, or as one JSON event a line for a script.
class SequenceDialogue : public QObject
{
    Q_OBJECT

public:
    /// The event "done" is left to the caller, who has the record to wait for.
    Promise<Exit> run();

protected:
    using Phase = Sequence::Phase;

    /// The first point gets the number after `pointsBefore`.
    SequenceDialogue(Sequence& sequence, Input& input, bool json, int pointsBefore = 0);

    virtual void begin() = 0;
    /// For the phases that are not those of a point.
    virtual void showOtherPhase() = 0;
    virtual void captured(const Point& /*point*/) {}
    /// Whether a question is certain to follow the present point.
    [[nodiscard]] virtual bool willAskAgain() const { return true; }
    /// For giving up while nothing is running.
    virtual void stopEarly() {}

    void ask(const QString& question, std::function<void(const QString&)> answer);
    void giveUp(const QString& why);
    void finish(Exit status);
    void emitEvent(const QString& name, QJsonObject details) const;
    [[nodiscard]] int pointNumber() const { return m_pointsBefore + m_sequence.pointIndex() + 1; }
    [[nodiscard]] bool isJson() const { return m_json; }
    [[nodiscard]] bool hasGivenUp() const { return m_failed; }

private:
    void showPhase();
    void showOutputs();
    void showImmerse();
    void showSettling();
    void showObjection(const Objection& objection);
    void showCaptured();
    /// Hands the next line to whatever waits for one.
    void takeInput();

    Sequence& m_sequence;
    Input& m_input;
    bool m_json;
    int m_pointsBefore;
    Interrupts m_interrupts;
    std::function<void(const QString&)> m_answer;
    std::optional<Instant> m_lastProgress;
    std::optional<Slip> m_shownSlip;
    QString m_shownOutputs;
    Instant m_outputsShownAt = Instant() - 1h;
    QString m_shownWarning;
    bool m_failed = false;
    Scope m_scope;
    Promise<Exit> m_finished;
};

/// What a person should know of an inspected sensor before the first point.
QString introductionOf(const Calibration& calibration, const Plan& plan);
/// The events "outputs", "settling" and "captured", without their names and the point's number.
QJsonObject jsonOfOutputs(const Sequence& sequence);
QJsonObject jsonOfSettling(const Sequence& sequence);
QJsonObject jsonOfCapture(const Sequence& sequence);
/// As a table for a person.
void printReadings(const QList<Point>& points, const Tolerance& tolerance);

} // namespace lackmus::cli
