#pragma once

#include "core/commissioning/scan.h"

namespace lackmus {

/// An adapter or a device, at its place along the cable.
struct Station {
    QString name;
    std::optional<Hit> device;      ///< Nothing for the adapter.
    std::optional<bool> terminated; ///< Nothing where it does not tell.
};

struct TerminationAdvice {
    bool belongsHere = false;
    std::optional<bool> isRight; ///< Nothing where only a look at it can tell.
    QString text;
};

/// For stations in cable order.
QList<TerminationAdvice> adviseTermination(const QList<Station>& stations);
/// Asks the device, if its type tells.
Task<std::optional<bool>> readTermination(Connection& connection, Hit device);

} // namespace lackmus
