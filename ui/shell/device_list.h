#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

class QTreeWidget;
class QTreeWidgetItem;

namespace lackmus::ui {

/// The pages that need no connection.
enum class GeneralPage { Start, Site, History, Trends, Wiring, Decoder };

/// What the right side shows. With nothing set, that is the start page.
struct Selection {
    OpenLine* line = nullptr;
    OpenDevice* device = nullptr; ///< On that line.
    GeneralPage page = GeneralPage::Start;

    bool operator==(const Selection&) const = default;

    static Selection of(OpenDevice* device)
    {
        return {device != nullptr ? &device->line : nullptr, device};
    }
};

/// The pages that need no connection, which stay put. Below them scroll the lines with their
/// devices.
class DeviceList : public QWidget
{
    Q_OBJECT

public:
    DeviceList();

    void add(OpenLine* line);
    void add(OpenDevice* device);
    void remove(const Selection& entry);
    void select(const Selection& entry);
    void setRecording(bool recording, bool troubled);
    /// Empty while none is open.
    void setSite(const QString& name);

    [[nodiscard]] Selection selected() const { return m_selected; }

signals:
    void selectionChanged();

private:
    void follow(QTreeWidget* list);
    void fitPages();
    static void showDevice(QTreeWidgetItem* item, const OpenDevice& open);

    QTreeWidget* m_pages;
    QTreeWidget* m_devices;
    Selection m_selected;
    QHash<QTreeWidgetItem*, Selection> m_entries;
    QHash<QTreeWidgetItem*, QObject*> m_followers;
};

} // namespace lackmus::ui
