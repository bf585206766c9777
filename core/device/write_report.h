#pragma once

#include "core/device/identity.h"
#include "core/device/reading.h"

namespace lackmus {

/// What a device is claimed for.
enum class Work { Settings, Restore, Move, Replacement, Command, Calibration, Forcing };

/// One value that was sent to a device, and what came of it.
struct WriteReport {
    enum class Fate {
        Written,      ///< It was read back.
        Acknowledged, ///< The device took it. A command or an address cannot be read back.
        NotWritten,
        Unknown,
    };

    QDateTime time;
    Identity device;
    Text type;
    int address = 0;
    Work work = Work::Settings;
    QString key;
    Text label;
    Text before; ///< Empty where it was not read. Secrets are masked.
    Text value;
    Fate fate = Fate::Unknown;
    // Whoever records it adds these.
    QString line;
    QString technician;
    QString recordKey; ///< The device's, if it has one.
};

// For scripts and files, whatever the language.
QString codeOf(Work work);
QString codeOf(WriteReport::Fate fate);

QString nameOf(Work work);
QString nameOf(WriteReport::Fate fate);

/// For a record: with all its digits, and with a choice's number beside its words.
Text wordingOf(const Parameter& parameter, const Value& value, const QString& unit);

} // namespace lackmus
