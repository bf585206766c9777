#pragma once

#include "core/simulator/input.h"

namespace lackmus::sim {

/// A device that is its register map and little more. It starts with its profile's factory values,
/// and with values that its rules recognise. It serves a user's own profile as it is, and
/// measures and doses as its `calibration` block says.
class Controller : public Server
{
    Q_OBJECT

public:
    /// For an id of the catalogue.
    static Result<std::unique_ptr<Controller>> make(Clock& clock, const QString& id);
    Controller(Clock& clock, ProfilePointer profile);

    /// Numbers each register one higher, if its type can.
    void setJBus(bool on) { m_jBus = on && profile().knowsJBus; }
    [[nodiscard]] Input* input() override { return m_input ? &*m_input : nullptr; }
    void setHold(bool on) override;
    [[nodiscard]] virtual bool isOnHold() const;

protected:
    QModbusResponse processRequest(const QModbusPdu& request) override;
    void refresh() override;
    /// A slow swing from -1 to 1.
    [[nodiscard]] double wave() const;
    void fit(const Input::Setup& setup) { m_input.emplace(clock(), *this, setup); }

private:
    void fitByProfile();

    std::optional<Input> m_input;
    bool m_jBus = false;
};

/// A JUMO 2025xx. Like the real one, it takes any value.
class Jumo2025 : public Controller
{
    Q_OBJECT

public:
    Jumo2025(Clock& clock, ProfilePointer profile, bool indicator);

    void setHold(bool on) override { set("hold", qint64{on}); }
    [[nodiscard]] bool isOnHold() const override { return number("hold") != 0; }
    /// Sets a 202545 to show µS/cm in place of MΩ·cm.
    void fitConductivity();

protected:
    [[nodiscard]] Duration latency() const override { return 15ms; }
    [[nodiscard]] modbus::Table tableFor(modbus::Table asked, int start) const override;
    [[nodiscard]] bool checksValues() const override { return false; }
    void refresh() override;

private:
    double m_celsius = 25; ///< A master may write another one, which holds until this changes.
};

/// A Kobold APM-1 or ACM-1. It takes any value too, and keeps it in RAM, as delivered.
class Kobold : public Controller
{
    Q_OBJECT

public:
    Kobold(Clock& clock, ProfilePointer profile);

    /// No register tells of it.
    void setHold(bool on) override { m_isOnHold = on; }
    [[nodiscard]] bool isOnHold() const override { return m_isOnHold; }
    /// Gives an APM-1 an ORP electrode.
    void fitOrp();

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
    /// Gives the main value.
    double measure();

    double m_usual = 0;
    bool m_isOnHold = false;
    QHash<QString, Value> m_inEeprom; ///< Where it differs from RAM.
};

} // namespace lackmus::sim
