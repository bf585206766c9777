#pragma once

#include "core/device/device.h"

#include <QGroupBox>

class QBoxLayout;
class QLabel;

namespace lackmus::ui {

/// A few parameters with their values. One whose meaning is not confirmed has a mark, whose tooltip
/// gives its raw form.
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
        QBoxLayout* field = nullptr;
        QLabel* mark = nullptr; ///< Null where the meaning is confirmed.
    };

    const Device& m_device;
    QList<Row> m_rows;
    QLabel* m_unassigned;
};

} // namespace lackmus::ui
