#pragma once

#include "core/workspace/open_device.h"
#include <QStackedWidget>

namespace lackmus::ui {

/// The calibration wizard. It shows the check while there is one, and otherwise the adjustment.
class CalibratePage : public QStackedWidget
{
    Q_OBJECT

public:
    explicit CalibratePage(OpenDevice& open);
};

} // namespace lackmus::ui
