#pragma once

#include "core/base/result.h"
#include <QByteArray>

/// The acyclic services of DP-V1.
namespace lackmus::profibus {

namespace service {
constexpr char idle = 0x48;
constexpr char redirect = 0x56;
constexpr char initiate = 0x57;
constexpr char abort = 0x58;
constexpr char read = 0x5E;
constexpr char write = 0x5F;
} // namespace service

/// The data at one slot and index, which is read and written whole.
struct Record {
    static constexpr int longest = 240;
    /// No device has this slot. Profiles name with it what DP-V0 delivers, by these indexes.
    static constexpr int cyclicSlot = 255;
    enum Cyclic { Inputs, DiagnosisTelegram, IdentNumber, StationAddress };

    int slot = 0;
    int index = 0;
    int size = 0;

    bool operator==(const Record&) const = default;

    /// Tells it from the other records of a device, and sorts them.
    [[nodiscard]] std::pair<int, int> place() const { return {slot, index}; }
    /// "slot 0, index 18"
    [[nodiscard]] QString text() const;
};

QByteArray initiateRequest();
QByteArray abortRequest();
QByteArray readRequest(const Record& record);
QByteArray writeRequest(const Record& record, const QByteArray& data);

bool isErrorResponse(QByteArrayView pdu);
/// Explains such a response.
Error errorIn(QByteArrayView pdu);
Error recordsRefused();

} // namespace lackmus::profibus
