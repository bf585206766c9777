#pragma once

#include "core/workspace/open_device.h"

#include <QGroupBox>

class QLabel;
class QPushButton;

namespace lackmus::ui {

/// The messages of a device, or of one of its sensors. For a code without a text, it adds all that
/// helps to find the cause.
class ChannelCard : public QGroupBox
{
    Q_OBJECT

public:
    explicit ChannelCard(OpenDevice& open);

    void present(const ChannelStatus& channel);

signals:
    void textRequested(int code);

private:
    [[nodiscard]] QString backgroundOf(int channel);

    OpenDevice& m_open;
    QLabel* m_symbol;
    QLabel* m_title;
    QLabel* m_text;
    QLabel* m_background;
    QLabel* m_last;
    QPushButton* m_enter;
    int m_code = 0;
    Parameters m_requested;
};

} // namespace lackmus::ui
