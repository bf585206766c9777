#pragma once

#include "app/cli/sequence_dialogue.h"
#include "core/workspace/open_device.h"

namespace lackmus::cli {

class VerificationDialogue : public SequenceDialogue
{
    Q_OBJECT

public:
    using Start = std::function<Result<>()>;

    VerificationDialogue(OpenDevice& open, Input& input, bool json, Start start,
                         int pointsBefore = 0);

protected:
    void begin() override;
    void showOtherPhase() override;
    void captured(const Point& point) override;
    [[nodiscard]] bool willAskAgain() const override
    {
        return m_check.pointIndex() + 1 < m_check.plan().checkPoints;
    }

private:
    const OpenDevice& m_open;
    const Verification& m_check;
    Start m_start;
};

/// Whether the check came to its end, and our verdict on its record is a pass.
bool hasPassed(const OpenDevice& open);

} // namespace lackmus::cli
