#pragma once

#include "core/commissioning/scan.h"

namespace lackmus {

/// An adapter or a device, at its place along the cable.
struct CableNode {
    QString name;
    std::optional<Hit> device;      ///< Nothing for the adapter.
    std::optional<bool> terminated; ///< Nothing where it does not tell.
};

struct TerminationAdvice {
    bool belongsHere = false;
    std::optional<bool> isRight; ///< Nothing where only a look at it can tell.
    QString text;
};

/// Until the user has confirmed that the stations are in cable order, it tells only what they
/// report.
QList<TerminationAdvice> adviseTermination(const QList<CableNode>& stations, bool orderConfirmed);
/// Asks the device, if its type tells.
Task<std::optional<bool>> readTermination(Connection& connection, Hit device);

} // namespace lackmus
