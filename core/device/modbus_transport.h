#pragma once

#include "core/device/transport.h"
#include "core/modbus/bus.h"
#include <QSet>

namespace lackmus {

/// Reads neighbouring registers in one request, and goes round those that the device lacks.
class ModbusTransport final : public Transport
{
public:
    ModbusTransport(Clock& clock, modbus::Bus& bus, const Profile& profile,
                    const DeviceOptions& options);

    [[nodiscard]] QList<Parameters> plan(Parameters wanted,
                                         const Parameters& present) const override;
    Task<Result<Fetched>> read(Parameters together, Priority priority, Refusal refusal) override;
    bool splitUp(const Parameters& together) override;
    Task<Result<>> write(const Parameter& first, const QByteArray& bytes) override;

    [[nodiscard]] bool hasLoopTest() const override;
    [[nodiscard]] bool speaksModbusTcp() const override;
    Task<Result<>> loopTest() override;
    void setWatchdog(Duration time) override;

    void moveTo(const Place& place) override;
    void noteRecognised() override;
    void noteReplaced() override { m_readAlone.clear(); }
    [[nodiscard]] QString locationOf(const Parameter& parameter) const override;

private:
    [[nodiscard]] modbus::Block onWire(modbus::Block block) const;
    Task<Result<>> send(QModbusRequest request);

    modbus::Bus& m_bus;
    const Profile& m_profile;
    bool m_jBus;
    modbus::Unit m_unit;
    std::shared_ptr<modbus::Watchdog> m_watchdog;
    QSet<const Parameter*> m_readAlone;
    int m_lastLength = 0;
    quint16 m_loopPattern = 0xA55A;
    Scope m_scope;
};

} // namespace lackmus
