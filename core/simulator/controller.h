#pragma once

#include "core/simulator/server.h"

namespace lackmus::sim {

/// A device that is its register map and little more. It starts with its profile's factory values,
/// and with values that its rules recognise. It serves a user's own profile as it is.
class Controller : public Server
{
    Q_OBJECT

public:
    /// For an id of the catalogue.
    static Result<std::unique_ptr<Controller>> make(Clock& clock, const QString& id);
    Controller(Clock& clock, ProfilePointer profile);

    /// Numbers each register one higher, if its type can.
    void setJBus(bool on) { m_jBus = on && profile().knowsJBus; }

protected:
    QModbusResponse processRequest(const QModbusPdu& request) override;
    /// A slow swing from -1 to 1.
    [[nodiscard]] double wave() const;

private:
    bool m_jBus = false;
};

/// A JUMO 2025xx. Like the real one, it takes any value.
class Jumo2025 : public Controller
{
    Q_OBJECT

public:
    Jumo2025(Clock& clock, ProfilePointer profile, bool indicator);

protected:
    [[nodiscard]] Duration latency() const override { return 15ms; }
    [[nodiscard]] modbus::Table tableFor(modbus::Table asked, int start) const override;
    [[nodiscard]] bool checksValues() const override { return false; }
    void refresh() override;

private:
    double m_usual = 0;
};

/// A Kobold APM-1 or ACM-1. It takes any value too, and keeps it in RAM, as delivered.
class Kobold : public Controller
{
    Q_OBJECT

public:
    Kobold(Clock& clock, ProfilePointer profile);

protected:
    [[nodiscard]] Duration latency() const override { return 20ms; }
    [[nodiscard]] modbus::Table tableFor(modbus::Table asked, int start) const override;
    [[nodiscard]] bool checksValues() const override { return false; }
    void refresh() override;
    void written(const Parameter& parameter, const Value& before) override;
    void restarted() override;

private:
    void fillInput();
    void fillOutputs();

    double m_usual = 0;

    QHash<QString, Value> m_inEeprom; ///< Where it differs from RAM.
};

} // namespace lackmus::sim
