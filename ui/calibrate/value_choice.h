#pragma once

#include "core/workspace/open_device.h"
#include <QWidget>

class QComboBox;

namespace lackmus::ui {

/// Which of a device's values is meant, and in which unit. Choosing reads the device again.
class ValueChoice : public QWidget
{
    Q_OBJECT

public:
    explicit ValueChoice(OpenDevice& open);

    /// Gives whether there is anything to choose.
    bool present();

private:
    OpenDevice& m_open;
    QComboBox* m_value;
    QComboBox* m_unit;
};

} // namespace lackmus::ui
