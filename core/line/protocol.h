#pragma once

#include "core/line/line_owner.h"
#include "core/link/link.h"
#include <memory>

namespace lackmus {

/// What sets one protocol apart from another. Code above the line asks for these, and not for the
/// protocol's name.
struct Protocol {
    QString name;
    int lowestAddress = 0; ///< The range that a scan covers.
    int highestAddress = 0;
    LineSettings usualSettings;
    QList<int> sendingBauds;
    QList<int> listeningBauds;

    /// Each device may have a baud rate and a format of its own. Otherwise the line has one baud
    /// rate, and the format is fixed.
    bool mixesSettings = false;
    /// Values lie in registers, with a byte order and a numbering that the user may choose.
    bool hasRegisters = false;
    /// The line can be borrowed for a check, and for sending although another master talks.
    bool lendsLine = false;
    bool worksOverNetwork = false;
    /// Its traffic tells who is on the line.
    bool listsStations = false;

    QString scanHelp; ///< Topics in the manual.
    QString listeningHelp;

    std::unique_ptr<LineOwner> (*makeOwner)(Clock& clock, Link& link, Framing framing) = nullptr;
    /// Refuses an address or settings at which no device can be asked.
    Result<> (*checkPlace)(int address, LineSettings settings, Framing framing) = nullptr;
    /// What everybody who uses it with Lackmus must know. It may be empty.
    QString (*notice)() = nullptr;
};

} // namespace lackmus
