#pragma once

#include "core/calibration/plan.h"
#include <QWidget>

class QButtonGroup;

namespace lackmus::ui {

/// The ways in which a sensor can be adjusted.
class MethodChoice : public QWidget
{
    Q_OBJECT

public:
    MethodChoice();

    /// The user's choice stays for as long as the sensor has the same ways.
    void present(const SensorState& sensor);
    /// `Check` stands for the keypad.
    [[nodiscard]] Method method() const;

signals:
    void changed();

private:
    QButtonGroup* m_group;
    QList<Method> m_offered;
    bool m_remembers = false;
};

} // namespace lackmus::ui
