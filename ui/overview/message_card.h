#pragma once

#include "core/device/device.h"

#include <QGroupBox>

class QGridLayout;
class QLabel;

namespace lackmus::ui {

/// Whether the device is all right: its active messages by name, the worst first, with what to do.
class MessageCard : public QGroupBox
{
    Q_OBJECT

public:
    explicit MessageCard(const Device& device);

private:
    struct Row {
        QLabel* symbol = nullptr;
        QLabel* title = nullptr;
        QLabel* remedy = nullptr;
    };

    void showMessages();
    void showRow(qsizetype index, std::optional<Health> health, const QString& title,
                 const QString& remedy);

    const Device& m_device;
    QGridLayout* m_grid;
    QList<Row> m_rows;
};

} // namespace lackmus::ui
