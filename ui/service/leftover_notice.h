#pragma once

#include <QWidget>

namespace lackmus::ui {

class Banner;

/// Says what Lackmus may have left forced on devices that are not connected now.
class LeftoverNotice : public QWidget
{
    Q_OBJECT

public:
    LeftoverNotice();

    /// Looks at the disk.
    void present();

private:
    void forget();

    Banner* m_banner;
    QStringList m_paths;
};

} // namespace lackmus::ui
