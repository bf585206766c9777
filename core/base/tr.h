#pragma once

#include <QCoreApplication>

namespace lackmus {

/// The one translation context of the project, so that a term is translated once.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Lackmus)
};

} // namespace lackmus
