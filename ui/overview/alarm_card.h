#pragma once

#include "core/device/device.h"

#include <QGroupBox>

class QGridLayout;
class QLabel;
class QPushButton;

namespace lackmus::ui {

/// The device's status words with their raw values, and the flags and bits that are set. Those that
/// are off unfold.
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
        QLabel* meanings = nullptr;
        QList<QLabel*> bits;
    };

    void addRow(QGridLayout* grid, const Parameter& parameter);
    void showAlarms();
    void showBits(const Row& row, quint32 word) const;

    const Device& m_device;
    QList<Row> m_rows;
    QLabel* m_folded;
    QPushButton* m_unfold;
};

} // namespace lackmus::ui
