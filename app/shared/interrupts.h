#pragma once

#include <QTimer>

namespace lackmus {

/// While it lives, Ctrl-C, SIGTERM, a closed terminal and logging off no longer end the program.
/// They are reported, so that it can leave the device in order first. For a closed console, Windows
/// grants five seconds.
class Interrupts : public QObject
{
    Q_OBJECT

public:
    Interrupts();
    ~Interrupts() override;
    Q_DISABLE_COPY_MOVE(Interrupts)

signals:
    void raised();

private:
    QTimer m_timer;
    int m_seen;
};

} // namespace lackmus
