#pragma once

#include "core/profile/catalogue.h"
#include "core/profile/codec.h"
#include "core/profile/comparison.h"

#include <QModbusServer>

namespace lackmus::sim {

class ElectrodeModel;
class Input;

/// A strict simulated device with the register map of a profile. It refuses holes in the map, too
/// many words, half a value, a value out of range and a write to a read-only register.
class Server : public QModbusServer
{
    Q_OBJECT

public:
    Server(Clock& clock, ProfilePointer profile);

    /// An invalid response stands for silence.
    QModbusResponse respond(const QModbusRequest& request) { return processRequest(request); }

    [[nodiscard]] const Profile& profile() const { return *m_profile; }
    [[nodiscard]] LineSettings lineSettings() const { return m_lineSettings; }
    virtual void configure(int address, LineSettings settings);
    /// From `heard`, the end of a request, to the start of its reply. It keeps the profile's pace.
    Duration takeTurn(Instant heard);

    /// In place of its usual time to answer.
    void setLatency(Duration latency) { m_latency = latency; }

    [[nodiscard]] bool isPowered() const { return m_powered; }
    /// Switching off clears what the device keeps in RAM.
    void setPowered(bool powered);

    /// Turns into another device of its type at the same place: one with another serial number, or
    /// else with another calibration.
    void becomeAnother();

    // For a technician's hands. Each is null or does nothing where the device has no such thing.
    [[nodiscard]] virtual ElectrodeModel* probe();
    [[nodiscard]] virtual Input* input() { return nullptr; }
    virtual void setHold(bool /*on*/) {}
    virtual void adjustAtKeypad();

    // The device's own view of its registers. No rule applies here.
    void set(const QString& key, const Value& value);
    void setNumbers(const QList<std::pair<QString, double>>& numbers);
    [[nodiscard]] bool has(const Parameter& parameter) const
    {
        return m_registers.contains({parameter.registers().table, parameter.registers().start});
    }
    [[nodiscard]] Value get(const QString& key) const;
    [[nodiscard]] double number(const QString& key) const { return toNumber(get(key)).value_or(0); }
    /// How many writes have worn the EEPROM.
    [[nodiscard]] int storedWrites() const { return m_storedWrites; }

protected:
    using Refusal = std::optional<QModbusPdu::ExceptionCode>;

    [[nodiscard]] virtual Duration latency() const { return 5ms; }
    /// The table that a read really goes to.
    [[nodiscard]] virtual modbus::Table tableFor(modbus::Table asked, int /*start*/) const
    {
        return asked;
    }
    /// Why it does not take this write.
    [[nodiscard]] virtual Refusal veto(const Parameter& parameter) const;
    /// Whether it refuses half a value, and one out of range.
    [[nodiscard]] virtual bool checksValues() const { return true; }
    /// False if the value does not fit the type.
    bool trySet(const Parameter& parameter, const Value& value);
    /// Sets every register to 0.
    void wipe();
    void drop(const Parameter& parameter);
    /// Makes holes of the registers that this variant lacks.
    void dropWhatDependsOn(const QString& key);
    /// Brings the measured values up to date.
    virtual void refresh() {}
    /// A master has written the parameter.
    virtual void written(const Parameter& /*parameter*/, const Value& /*before*/) {}
    virtual void restarted() {}

    [[nodiscard]] Clock& clock() const { return m_clock; }
    /// Rewrites all floats in the new order.
    void setFloatOrder(ByteOrder order);

    QModbusResponse processRequest(const QModbusPdu& request) override;
    bool readData(QModbusDataUnit* unit) const override;
    bool writeData(const QModbusDataUnit& unit) override;
    bool open() override { return true; }
    void close() override {}

private:
    [[nodiscard]] Refusal checkRead(const modbus::Block& block) const;
    /// The same, and it refuses a part of a group that comes only whole.
    [[nodiscard]] Refusal checkRequest(const modbus::Block& block) const;
    [[nodiscard]] Refusal checkWrite(modbus::Table table, int start,
                                     const modbus::Words& words) const;
    [[nodiscard]] Parameters touchedBy(const modbus::Block& block) const;
    [[nodiscard]] modbus::Words wordsAt(const modbus::Block& block) const;
    void store(modbus::Table table, int start, const modbus::Words& words);
    [[nodiscard]] const Parameter& parameter(const QString& key) const;

    Clock& m_clock;
    ProfilePointer m_profile;
    LineSettings m_lineSettings;
    ByteOrder m_floats;
    std::map<std::pair<modbus::Table, int>, quint16> m_registers;
    bool m_powered = true;
    int m_storedWrites = 0;
    Instant m_nextTurn{};
    std::optional<Duration> m_latency;
};

} // namespace lackmus::sim
