#include "app/cli/verification_dialogue.h"

#include "app/cli/records.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/result_advice.h"

namespace lackmus::cli {

VerificationDialogue::VerificationDialogue(OpenDevice& open, Input& input, bool json, Start start,
                                           int pointsBefore)
    : SequenceDialogue(open.verification, input, json, pointsBefore)
    , m_open(open)
    , m_check(open.verification)
    , m_start(std::move(start))
{
}

void VerificationDialogue::begin()
{
    if (const Result<> started = m_start(); !started)
        finish(report(started.error()));
}

void VerificationDialogue::captured(const Point& point)
{
    emitEvent("checked", jsonOf(point, pointNumber(), m_check.tolerance()));
}

void VerificationDialogue::showOtherPhase()
{
    if (m_check.phase() != Phase::Done)
        return;
    if (!isJson() && !m_check.points().isEmpty())
        printReadings(m_check.points(), m_check.tolerance());
    const Exit status =
        m_check.problem() ? report(m_check.problem().value_or(Error())) : Exit::Failed;
    QStringList parts;
    const bool keypadFollows =
        m_check.plan().isAtKeypad && !m_check.isAsLeft() && m_check.isComplete();
    if (const auto evidence = m_open.keeper.evidence())
        parts << advice::verdict(*evidence) << m_check.keypadNews() << describe(evidence->cautions)
              << (keypadFollows ? QString() : advice::nextStep(m_check, *evidence));
    else
        parts << advice::nextStepWithoutReadings(m_check);
    if (const QString text = joinFilled(parts, " "); !text.isEmpty())
        isJson() ? tell(text) : print(text);
    if (!m_check.isComplete())
        finish(status);
    else
        finish(hasPassed(m_open) ? Exit::Done : Exit::Differs);
}

bool hasPassed(const OpenDevice& open)
{
    const std::optional<Evidence> evidence = open.keeper.evidence();
    return open.verification.isComplete() && evidence
           && judge(*evidence).conformity == Conformity::Passed;
}

} // namespace lackmus::cli
