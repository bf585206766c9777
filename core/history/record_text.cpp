#include "core/history/record_text.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/result_advice.h"

namespace lackmus {

QString codeOf(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Stored:
        return "stored";
    case Verdict::Discarded:
        return "discarded";
    case Verdict::Rejected:
        return "rejected";
    case Verdict::Aborted:
        return "aborted";
    case Verdict::Unconfirmed:
        return "unconfirmed";
    case Verdict::Checked:
        return "checked";
    case Verdict::LeftAsFound:
        return "left-as-found";
    case Verdict::Unproved:
        return "unproved";
    case Verdict::Mixed:
        return "mixed";
    case Verdict::Resolved:
        return "resolved";
    case Verdict::AtKeypad:
        return "at-keypad";
    }
    return {};
}

QString nameOf(Verdict verdict, Language in)
{
    switch (verdict) {
    case Verdict::Stored:
        return Tr::tr("Stored", in);
    case Verdict::Discarded:
        return Tr::tr("Discarded", in);
    case Verdict::Rejected:
        return Tr::tr("Rejected", in);
    case Verdict::Aborted:
        return Tr::tr("Aborted", in);
    case Verdict::Unconfirmed:
        return Tr::tr("Not confirmed", in);
    case Verdict::Checked:
        return Tr::tr("Only checked", in);
    case Verdict::LeftAsFound:
        return Tr::tr("Left as found", in);
    case Verdict::Unproved:
        return Tr::tr("Written, not proved", in);
    case Verdict::Mixed:
        return Tr::tr("Written in part", in);
    case Verdict::Resolved:
        return Tr::tr("Values chosen, not checked", in);
    case Verdict::AtKeypad:
        return Tr::tr("Adjusted at the keypad", in);
    }
    return {};
}

QString describeType(const Record& record, Language in)
{
    if (record.verdict() == Verdict::Resolved)
        return Tr::tr("End of an unfinished adjustment", in);
    if (record.verdict() == Verdict::AtKeypad)
        return Tr::tr("Checks before and after keypad adjustment", in);
    if (record.attempt && record.attempt->isGrab())
        return Tr::tr("Zero point by grab sample", in);
    if (record.attempt && record.attempt->proof && record.attempt->proof->instrument)
        return Tr::tr("Check against an instrument", in);
    return describeType(record.entry.value_or(LogEntry{.layout = record.layout(), .originCode = 1}),
                        in);
}

QString describeRating(const Record& record, Language in)
{
    return record.attempt ? advice::nameOf(record.attempt->rating, in)
                          : describeRating(record.entry.value_or(LogEntry()), in);
}

QString ratingCodeOf(const Record& record)
{
    if (!record.attempt)
        return ratingCodeOf(record.entry.value_or(LogEntry()));
    switch (record.attempt->rating) {
    case Rating::None:
        return "none";
    case Rating::Ok:
        return "ok";
    case Rating::Warning:
        return "warning";
    case Rating::OutOfLimits:
    case Rating::FaultySequence:
        break;
    }
    return "rejected";
}

QString describeTime(const Record& record, Language in)
{
    return describeTime(LogEntry{.time = record.time()}, in);
}

QString describeReferences(const Record& record, Language in)
{
    if (!record.attempt)
        return describeReferences(record.entry.value_or(LogEntry()), in);
    QStringList references;
    for (const CalibrationRun::Point& point : record.attempt->points)
        references << formatMeasure(point.reference, in);
    return references.join(" / ");
}

} // namespace lackmus
