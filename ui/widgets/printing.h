#pragma once

#include "core/base/result.h"
#include <QImage>
#include <functional>

class QWidget;

namespace lackmus::ui {

/// Each picture fills a page.
using PrintPages = std::function<Result<>(const QList<QImage>& pages)>;

/// Asks for a printer. `then` gets the way to print on it, unless the user cancels. It fails
/// where the system has no way to ask.
Result<> askToPrint(QWidget* parent, const std::function<void(const PrintPages&)>& then);

} // namespace lackmus::ui
