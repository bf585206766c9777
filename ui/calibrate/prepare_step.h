#pragma once

#include "core/workspace/workspace.h"
#include "ui/widgets/banner.h"

class QComboBox;
class QFormLayout;
class QLineEdit;
class QRadioButton;

namespace lackmus::ui {

class CompanyChoice;
class MethodChoice;
class StandardChoice;
class ValueChoice;

/// Shows the present calibration, and asks for method, buffers and temperature.
class PrepareStep : public QWidget
{
    Q_OBJECT

public:
    PrepareStep(Workspace& workspace, OpenDevice& open);

    /// Takes up what the sensor has just told.
    void present();
    /// Takes up the round's temperature, and the sensors that share the beaker.
    void takeRound(const RoundGuide& guide);
    /// Whether a check could start without anything typed or read here.
    [[nodiscard]] bool hasAllItNeeds() const;
    /// `Check` where the user adjusts it at its keypad.
    [[nodiscard]] Method method() const;
    [[nodiscard]] Result<Plan> plan() const;
    [[nodiscard]] CompanyChoice& company() const { return *m_company; }

signals:
    void methodChanged();

private:
    QLayout* makeTemperatureRow();
    QLayout* makeLimitsRow();
    void fillStableTimes();
    void showLimits();
    void showNotice();

    OpenDevice& m_open;
    const Calibration& m_calibration;
    Equipment m_equipment;
    QFormLayout* m_form;
    CompanyChoice* m_company;
    ValueChoice* m_value;
    QWidget* m_current;
    QLabel* m_present;
    QLabel* m_age;
    MethodChoice* m_method;
    StandardChoice* m_standards;
    QRadioButton* m_measured;
    QRadioButton* m_typed;
    QLineEdit* m_temperature;
    QComboBox* m_stableFor;
    QLabel* m_limits;
    QLineEdit* m_tolerance;
    Banner* m_notice;
    Banner* m_reminder;
    const Quantity* m_shownFor = nullptr;
};

} // namespace lackmus::ui
