#include "core/simulator/adapter.h"

#include "core/base/tr.h"

namespace lackmus::sim {

Adapter::Adapter(Wire& line, QString name)
    : m_line(line)
    , m_name(std::move(name))
{
    connect(&line, &Wire::delivered, this, [this](const QByteArray& bytes) {
        if (m_open)
            emit received(bytes);
    });
}

Result<> Adapter::open(LineSettings settings)
{
    if (!m_plugged)
        return fail(Cause::PortMissing, Tr::tr("The simulated adapter is unplugged."));
    m_settings = settings;
    m_line.setListener([settings] { return settings; });
    m_open = true;
    return {};
}

void Adapter::send(const QByteArray& bytes)
{
    if (m_open)
        m_line.transmit(bytes, m_settings, true);
}

void Adapter::setPlugged(bool plugged)
{
    m_plugged = plugged;
    if (!plugged && std::exchange(m_open, false))
        emit lost();
}

} // namespace lackmus::sim
