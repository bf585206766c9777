#pragma once

#include "core/device/service.h"

namespace lackmus::liquiline {

/// The values that a master sends to a Liquiline on either bus.
class OutputService : public Serviceable
{
public:
    explicit OutputService(KeyBinder& keys);

    [[nodiscard]] BusOutputs busOutputs(const Device& device) const override;

private:
    Parameters m_digital;
    Parameters m_analog;
};

class ModbusService : public OutputService
{
public:
    explicit ModbusService(KeyBinder& keys);

    [[nodiscard]] BusOutputs busOutputs(const Device& device) const override;
    [[nodiscard]] QList<ServiceCommand> serviceCommands(const Device& device) const override;

private:
    Parameters m_cleanings;
    WholeKey m_modbusCounters;
    WholeKey m_ethernetCounters;
};

class ProfibusService : public OutputService
{
public:
    explicit ProfibusService(KeyBinder& keys);

    [[nodiscard]] QList<ServiceCommand> serviceCommands(const Device& device) const override;

private:
    TimeKey m_ownClock;
    WholeKey m_reset;
    WholeKey m_variant;
    WholeKey m_clearing;
    WholeKey m_lastCode;
};

} // namespace lackmus::liquiline
