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
        bool hasRules = false; ///< The plan's count, in place of the measuring point's.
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

/// Adds the bottles, and the rules unless it `hasRules`. Tells what is wrong with them.
void equip(Plan& plan, const OpenDevice& open, bool hasRules);

} // namespace lackmus::cli
