#pragma once

#include "core/link/link.h"
#include "core/simulator/wire.h"

namespace lackmus::sim {

/// A link to a simulated line in the same process. It can be pulled like a USB adapter.
class Adapter : public Link
{
    Q_OBJECT

public:
    Adapter(Wire& line, QString name);

    Result<> open(LineSettings settings) override;
    void close() override { m_open = false; }
    [[nodiscard]] bool isOpen() const override { return m_open; }
    void send(const QByteArray& bytes) override;
    [[nodiscard]] QString name() const override { return m_name; }
    [[nodiscard]] bool isSimulated() const override { return true; }

    void setPlugged(bool plugged);

private:
    Wire& m_line;
    QString m_name;
    LineSettings m_settings;
    bool m_open = false;
    bool m_plugged = true;
};

} // namespace lackmus::sim
