#pragma once

#include "core/device/device.h"

#include <QGroupBox>

class QGridLayout;
class QLabel;

namespace lackmus::ui {

/// A few parameters with their values. Beside a value whose meaning is not confirmed stands its raw
/// form.
class ValueCard : public QGroupBox
{
    Q_OBJECT

public:
    ValueCard(const Device& device, const Card& card);

private:
    void showValues();

    struct Row {
        const Parameter* parameter = nullptr;
        QLabel* value = nullptr;
    };

    const Device& m_device;
    QList<Row> m_rows;
    QLabel* m_unassigned;
};

/// Every alarm flag of the device, and its status words bit by bit.
class AlarmCard : public QGroupBox
{
    Q_OBJECT

public:
    explicit AlarmCard(const Device& device);

private:
    struct Row {
        const Parameter* parameter = nullptr;
        QLabel* symbol = nullptr;
        QLabel* name = nullptr;
        QLabel* state = nullptr;
        QLabel* remedy = nullptr;
        QList<QLabel*> bits;
    };

    void addRow(QGridLayout* grid, const Parameter& parameter);
    void showAlarms();

    const Device& m_device;
    QList<Row> m_rows;
};

} // namespace lackmus::ui
