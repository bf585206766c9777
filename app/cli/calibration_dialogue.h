#pragma once

#include "app/cli/sequence_dialogue.h"
#include "core/workspace/open_device.h"

namespace lackmus::cli {

class CalibrationDialogue : public SequenceDialogue
{
    Q_OBJECT

public:
    struct Options {
        bool json = false;
        bool abortRunning = false;
        bool checkFollows = false;
    };

    CalibrationDialogue(OpenDevice& open, Input& input, Plan plan, Options options);

    /// How it ended.
    [[nodiscard]] Outcome::State state() const { return m_state; }

protected:
    void begin() override { m_calibration.prepare(); }
    void showOtherPhase() override;
    void stopEarly() override;

private:
    void showOccupied();
    void startOnceReady();
    void showResult();
    void leaveAsFound();
    void showOutcome();
    void finishEarly(const Error& error);

    OpenDevice& m_open;
    Calibration& m_calibration;
    Plan m_plan;
    Options m_options;
    Outcome::State m_state = Outcome::State::Unchanged;
};

/// The event "result", without its name.
QJsonObject jsonOfResult(const Calibration& calibration);

} // namespace lackmus::cli
