#pragma once

#include "core/device/connection.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace lackmus::ui {

/// Address, baud rate and format in a row.
class PlaceFields : public QWidget
{
    Q_OBJECT

public:
    /// With `optional`, each can be left open.
    PlaceFields(const Connection& connection, bool optional);

    [[nodiscard]] DeviceRequest request() const;
    void setRequest(const DeviceRequest& request);

private:
    QSpinBox* m_address;
    QComboBox* m_baud;
    QComboBox* m_format;
    DeviceRequest m_rest;
};

} // namespace lackmus::ui
