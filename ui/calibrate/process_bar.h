#pragma once

#include "core/workspace/open_device.h"
#include <QWidget>

namespace lackmus::ui {

class Banner;

/// A controller's hold, outputs and relays, live. Hidden for a device that has none.
class ProcessBar : public QWidget
{
    Q_OBJECT

public:
    ProcessBar(OpenDevice& open, const Sequence& sequence, QWidget* page);

private:
    void present();

    const Sequence& m_sequence;
    Banner* m_banner;
};

/// Has them read in each cycle while `page` is in view, for as long as `context` lives.
void keepProcessFresh(OpenDevice& open, const QWidget* page, const QObject* context);

} // namespace lackmus::ui
