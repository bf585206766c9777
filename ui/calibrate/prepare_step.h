#pragma once

#include "core/calibration/buffer_store.h"
#include "core/calibration/calibration.h"
#include "core/workspace/open_device.h"
#include "ui/widgets/banner.h"

class QComboBox;
class QLineEdit;
class QRadioButton;

namespace lackmus::ui {

/// Shows the present calibration, and asks for method, buffers and temperature.
class PrepareStep : public QWidget
{
    Q_OBJECT

public:
    explicit PrepareStep(OpenDevice& open);

    /// Takes up what the sensor has just told.
    void present();
    [[nodiscard]] Method method() const;
    [[nodiscard]] Result<Plan> plan() const;

signals:
    void methodChanged();

private:
    QLayout* makeMethodRow();
    QLayout* makeBufferRow();
    QLayout* makeTemperatureRow();
    QLayout* makeLimitsRow();
    void showNotice();
    void showSets(const QString& selected);
    void showSet();
    void editSet();

    OpenDevice& m_open;
    const Calibration& m_calibration;
    Equipment m_equipment;
    BufferStore m_store;
    QLabel* m_present;
    QLabel* m_age;
    QRadioButton* m_twoPoint;
    QRadioButton* m_zeroPoint;
    QComboBox* m_set;
    QLabel* m_setDetails;
    QRadioButton* m_measured;
    QRadioButton* m_typed;
    QLineEdit* m_temperature;
    QComboBox* m_stableFor;
    QLabel* m_limits;
    Banner* m_notice;
};

} // namespace lackmus::ui
