#include "core/trends/mark.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/result_advice.h"
#include "core/diagnostics/status_log.h"

namespace lackmus {
namespace {

using Event = Mark::Event;

/// Stored files hold these.
QString codeOf(Event event)
{
    switch (event) {
    case Event::None:
        break;
    case Event::Disconnected:
        return "disconnected";
    case Event::MessageCame:
        return "came";
    case Event::MessageWent:
        return "went";
    case Event::MessageDisplaced:
        return "displaced";
    case Event::CalibrationBegan:
        return "began";
    case Event::Stored:
        return "stored";
    case Event::Unchanged:
        return "unchanged";
    case Event::StillCalibrating:
        return "still-calibrating";
    case Event::Unknown:
        return "unknown";
    case Event::Mixed:
        return "mixed";
    case Event::Unproved:
        return "unproved";
    case Event::Unexpected:
        return "unexpected";
    }
    return {};
}

QString describe(Event event, Language in)
{
    switch (event) {
    case Event::None:
        break;
    case Event::Disconnected:
        return Tr::tr("Disconnected", in);
    case Event::MessageCame:
        return StatusLog::describe(StatusLog::Change::Came, in);
    case Event::MessageWent:
        return StatusLog::describe(StatusLog::Change::Went, in);
    case Event::MessageDisplaced:
        return StatusLog::describe(StatusLog::Change::Covered, in);
    case Event::CalibrationBegan:
        return Tr::tr("A calibration begins.", in);
    case Event::Stored:
        return advice::headline(Outcome::State::Stored, in);
    case Event::Unchanged:
        return advice::headline(Outcome::State::Unchanged, in);
    case Event::StillCalibrating:
        return advice::headline(Outcome::State::StillCalibrating, in);
    case Event::Unknown:
        return advice::headline(Outcome::State::Unknown, in);
    case Event::Mixed:
        return advice::headline(Outcome::State::Mixed, in);
    case Event::Unproved:
        return advice::headline(Outcome::State::Unproved, in);
    case Event::Unexpected:
        return advice::headline(Outcome::State::Unexpected, in);
    }
    return {};
}

} // namespace

QString Mark::text(Language in) const
{
    return joinFilled({describe(event, in), detail.get(in)}, ": ");
}

QString Mark::storedText() const
{
    return joinFilled({codeOf(event), detail.english == detail.german
                                          ? detail.english
                                          : detail.english + u'\t' + detail.german},
                      ": ");
}

void Mark::setStoredText(const QString& text)
{
    event = Event::None;
    for (int number = 1; number <= int(Event::Unexpected); ++number) {
        if (codeOf(Event(number)) == text.section(": ", 0, 0))
            event = Event(number);
    }
    const QStringList wordings =
        event == Event::None ? QStringList{text} : text.section(": ", 1).split(u'\t');
    detail = {wordings.first(), wordings.last()};
}

QString codeOf(Mark::Kind kind)
{
    return kind == Mark::Kind::Calibration ? "calibration" : "diagnostic";
}

} // namespace lackmus
