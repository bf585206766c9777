#pragma once

#include "ui/model/workspace.h"

#include <QTreeWidget>

namespace lackmus::ui {

/// The start page's entry, then each connection with its devices.
class DeviceList : public QTreeWidget
{
    Q_OBJECT

public:
    DeviceList();

    void add(OpenDevice* device);
    void remove(OpenDevice* device);
    /// Null stands for the start page.
    void select(OpenDevice* device);
    [[nodiscard]] OpenDevice* selected() const;

private:
    static void showDevice(QTreeWidgetItem* item, const OpenDevice& open);

    QHash<QTreeWidgetItem*, OpenDevice*> m_devices;
};

} // namespace lackmus::ui
