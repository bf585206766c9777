#pragma once

#include "core/base/language.h"
#include <QString>

namespace lackmus {

/// Milliseconds since 1970. `Trend::timeAt` says on which clock.
using Stamp = qint64;

/// Something that happened to a device during a recording.
struct Mark {
    enum class Kind { Calibration, Diagnostic };
    enum class Event {
        None, ///< Recordings of older versions have only a sentence, in `detail`.
        Disconnected,
        MessageCame,
        MessageWent,
        MessageDisplaced,
        CalibrationBegan,
        Stored,
        Unchanged,
        StillCalibrating,
        Unknown,
        Mixed,
        Unproved,
        Unexpected, ///< It stays the last.

    };

    Stamp time = 0;
    Kind kind = Kind::Diagnostic;
    Event event = Event::None;
    Text detail; ///< The device's message, by its code and in the profile's words.
    QString tag;
    QString serialNumber;

    [[nodiscard]] QString text(Language in = language()) const;
    /// What a file holds for the event and its detail.
    [[nodiscard]] QString storedText() const;
    void setStoredText(const QString& text);
};

/// "calibration", whatever the language.
QString codeOf(Mark::Kind kind);

} // namespace lackmus
