#include "core/commissioning/scan.h"

#include "core/commissioning/modbus_search.h"
#include "core/commissioning/profibus_search.h"

namespace lackmus {

Scan::Scan(Connection& connection)
    : m_connection(connection)
{
}

Task<Result<>> Scan::run(ScanOptions options)
{
    if (m_running)
        co_return cancelled();
    if (const Result<> allowed = m_connection.mayDisturb(); !allowed)
        co_return allowed;
    if (!m_connection.link().isSerial()) {
        // Behind a gateway the line settings are not ours to choose.
        options.baud = LineSettings().baud;
        options.format = LineSettings().format;
        options.framing = m_connection.framing();
    }
    if (auto* master = qobject_cast<profibus::Master*>(&m_connection.line()))
        m_search = std::make_unique<ProfibusSearch>(m_connection, *master, options);
    else
        m_search = std::make_unique<ModbusSearch>(m_connection, options);
    connect(m_search.get(), &Search::progressed, this, &Scan::progressed);
    connect(m_search.get(), &Search::hitChanged, this, &Scan::hitChanged);
    m_options = options;
    m_outcome.reset();
    m_running = true;
    m_started = m_connection.clock().now();

    const Result<> outcome = co_await m_search->run();
    m_outcome = outcome;
    m_running = false;
    emit progressed();
    co_return outcome;
}

const QList<Hit>& Scan::hits() const
{
    static const QList<Hit> none;
    return m_search ? m_search->hits() : none;
}

void Scan::cancel()
{
    if (m_search)
        m_search->cancel();
}

double Scan::progress() const
{
    const double spent = toSeconds(m_connection.clock().now() - m_started);
    return m_running ? spent / (spent + toSeconds(timeLeft()) + 1e-3) : 1;
}

} // namespace lackmus
