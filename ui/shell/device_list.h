#pragma once

#include "core/workspace/workspace.h"

#include <QTreeWidget>

namespace lackmus::ui {

/// The pages that need no connection.
enum class GeneralPage { Start, History, Trends, Wiring, Decoder };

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

/// The pages that need no connection, then each line with its devices.
class DeviceList : public QTreeWidget
{
    Q_OBJECT

public:
    DeviceList();

    void add(OpenLine* line);
    void add(OpenDevice* device);
    void remove(const Selection& entry);
    void select(const Selection& entry);
    void setRecording(bool recording, bool troubled);
    [[nodiscard]] Selection selected() const { return m_entries.value(currentItem()); }

private:
    static void showDevice(QTreeWidgetItem* item, const OpenDevice& open);

    QHash<QTreeWidgetItem*, Selection> m_entries;
    QHash<QTreeWidgetItem*, QObject*> m_followers;
};

} // namespace lackmus::ui
