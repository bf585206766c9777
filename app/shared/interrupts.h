#pragma once

#include <QTimer>

#include <map>

namespace lackmus {

/// While it lives, Ctrl-C, SIGTERM and a closed terminal no longer end the program. They are
/// reported, so that it can leave the device in order first. Under `nohup`, a closed terminal stays
/// without effect.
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
    std::map<int, void (*)(int)> m_formerHandlers;
};

} // namespace lackmus
