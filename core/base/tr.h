#pragma once

#include "core/base/language.h"

#include <QCoreApplication>

namespace lackmus {

/// The one translation context of the project, so that a term is translated once.
struct Tr {
    /// In this language, whichever the program speaks.
    static QString tr(const char* text, Language in) { return translateInto(in, text); }

    Q_DECLARE_TR_FUNCTIONS(Lackmus)
};

} // namespace lackmus
