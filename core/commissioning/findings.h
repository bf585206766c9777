#pragma once

#include "core/commissioning/line_check.h"

namespace lackmus {

struct LineFinding {
    /// Those that stop all work first, and mere hints last.
    enum class Kind {
        OtherMaster,
        OtherProgram,
        Silence,
        WrongSettings,
        WrongAddress,
        SharedAddress,
        WrongReply,
        Busy,
        LengthErrors,
        RandomErrors,
        SlowDevice,
        IdleNoise,
        Echo,
        UsbLatency
    };

    Kind kind = Kind::Silence;
    QString title;
    QString evidence;
    QString remedy;

    /// Whether Lackmus copes with it.
    [[nodiscard]] bool isHint() const { return kind >= Kind::SlowDevice; }
};

/// The likeliest cause of trouble first. A healthy line has none.
QList<LineFinding> findingsOf(const LineEvidence& evidence);
/// "other-master", whatever the language.
QString codeOf(LineFinding::Kind kind);
/// What a check that is still running has found out, a line each.
QStringList progressOf(const LineEvidence& evidence);
/// What was tested and measured, a line each.
QStringList summaryOf(const LineEvidence& evidence);

} // namespace lackmus
