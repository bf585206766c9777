#pragma once

#include "core/device/device.h"
#include "core/modbus/framer.h"

namespace lackmus {

/// How a line is spoken on.
struct Dialect {
    LineSettings settings;
    Framing framing = Framing::Rtu;

    bool operator==(const Dialect&) const = default;

    /// "9600 8N1", and "ASCII" where it is.
    [[nodiscard]] QString text() const;
};

struct ScanOptions {
    QList<int> addresses; ///< Empty for all.
    std::optional<int> baud;
    std::optional<CharFormat> format;
    std::optional<Framing> framing;
    QList<std::pair<Dialect, int>> recent; ///< With the address.
    std::optional<Duration> timeout;
    bool thorough = false; ///< Waits at every address.
    bool first = false;    ///< Stops at one device.
    bool everything =
        false;          ///< Goes through all addresses of the unlikely settings, even after a find.
    bool brief = false; ///< Never does.
    bool insist = false; ///< Sends although another master is talking.
};

struct ScanStage {
    enum class Kind {
        Hint,   ///< Factory and recent places.
        Likely, ///< All addresses at their settings.
        Glance, ///< The usual addresses at any other setting.
        Rest,
        Insistent, ///< On PROFIBUS, each address until a slave can have found the baud rate.
    };

    Kind kind = Kind::Hint;
    Dialect dialect;
    QList<int> addresses;
    int passes = 1; ///< How many of the scan's blocks it takes to get registers from every family.
    Duration patience{}; ///< The slowest reply that is expected.
};

/// In order of likelihood.
QList<ScanStage> planScan(const ScanOptions& options, const QList<ProfilePointer>& profiles);
/// "1-10,247"
Result<QList<int>> parseAddresses(const QString& text, Framing framing = Framing::Rtu);

/// In order of how well they fit a device that gave or refused this block.
QList<ProfilePointer> rankForReply(QList<ProfilePointer> profiles, const Place& place,
                                   const modbus::Block& block, bool refused);

} // namespace lackmus
