#pragma once

#include "core/device/service.h"
#include "ui/widgets/command_page.h"

class QComboBox;
class QPushButton;

namespace lackmus::ui {

/// The service jobs that a device's driver offers.
class ServicePage : public CommandPage
{
    Q_OBJECT

public:
    explicit ServicePage(OpenDevice& open);

signals:
    void calibrationRequested();

private:
    void showState() final;

    void addButton(QBoxLayout* row, const QString& name, const std::function<void()>& action);
    void addBusOutputs();
    void addCommands();
    void addLoopTest();
    void force(const OutputOrder& order);
    void changeElectrode();
    void testOutput();

    QList<QPushButton*> m_buttons;
    QComboBox* m_output = nullptr;
    Parameters m_testable;
};

} // namespace lackmus::ui
