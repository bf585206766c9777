#pragma once

#include "core/calibration/buffer_store.h"
#include "core/calibration/plan.h"
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace lackmus::ui {

/// What a sensor is compared with: a set of standards, typed values, or a reference instrument.
class StandardChoice : public QWidget
{
    Q_OBJECT

public:
    StandardChoice();

    /// The user's choice stays for as long as the sensor measures the same, and its measuring point
    /// names the same set.
    void present(const SensorState& sensor, const Bottles& bottles, const QString& pointsSet);
    [[nodiscard]] QList<Error> problems() const { return m_store.problems(); }
    /// Gives the plan its standards or its instrument.
    void addTo(Plan& plan) const;

signals:
    void changed();
    void bottlesChanged();

private:
    [[nodiscard]] QString usualSet() const;
    void showSets(const QString& selected);
    void showSet();
    void editSet();
    [[nodiscard]] bool isInstrument() const;
    /// Empty where values are typed.
    [[nodiscard]] BufferSet chosenSet() const;

    BufferStore m_store;
    const Quantity* m_quantity = nullptr;
    bool m_takesInstrument = false;
    Bottles m_bottles;
    QString m_pointsSet;
    QComboBox* m_set;
    QPushButton* m_edit;
    QLabel* m_details;
    QLineEdit* m_instrument;
};

} // namespace lackmus::ui
