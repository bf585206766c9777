#pragma once

#include "core/simulator/input.h"

namespace lackmus::sim {

/// A Liquiline CM448 with three sensors, its diagnostics, its watchdog and its pace.
class Liquiline : public Server
{
    Q_OBJECT

public:
    /// By the codes of its identification register.
    enum class Variant { Transmitter = 1, Sampler = 3, Analyzer = 6 };

    struct Options {
        Variant variant = Variant::Transmitter;
        int address = 247;
        ByteOrder order = ByteOrder::CDAB;
        bool laterEdition = false; ///< Which state codes an analyzer uses.
        bool oldFirmware = false;  ///< It lacks the registers that the manual of 2020 adds.
    };

    static std::unique_ptr<Liquiline> make(Clock& clock, const Options& options);
    Liquiline(Clock& clock, const Options& options);

    void configure(int address, LineSettings settings) override;
    /// That of the first analog input.
    [[nodiscard]] Input* input() override { return m_input ? &*m_input : nullptr; }

    /// Channel 0 is the device.
    void raise(int channel, int code, Health health);
    void clear(int channel, int code);
    [[nodiscard]] bool isRaised(int channel, int code) const;

    /// DIP switch 9.
    [[nodiscard]] bool isWriteProtected() const { return m_writeProtected; }
    void setWriteProtected(bool on) { m_writeProtected = on; }
    /// How many commands it has carried out.
    [[nodiscard]] int commandsTaken() const { return m_commandsTaken; }

    /// Type 0 pulls the sensor.
    void plug(int channel, int type, const QString& tag);

    /// DO 1 is assigned to the hold, which freezes the current output, and DO 2 starts cleaning 1.
    static constexpr Duration cleaningTime = 20s;
    [[nodiscard]] bool isOnHold() const { return number("do1") != 0 && number("do1_status") == 0; }
    [[nodiscard]] QDateTime deviceTime() const;
    void setDeviceTime(const QDateTime& time);
    /// It counts a two-point calibration of the first sensor.
    void adjustAtKeypad() override;
    /// What the last one of those gave.
    [[nodiscard]] std::optional<PhLine> lineFromKeypad() const { return m_lineFromKeypad; }
    /// For a command that only PROFIBUS has.
    void takeCommand(const QString& key, int value);

protected:
    QModbusResponse processRequest(const QModbusPdu& request) override;
    [[nodiscard]] modbus::Table tableFor(modbus::Table asked, int start) const override;
    [[nodiscard]] Refusal veto(const Parameter& parameter) const override;
    void refresh() override;
    void written(const Parameter& parameter, const Value& before) override;

    void assignInput(int input, int unit, int status = 0);

    /// A trigger was written.
    virtual void command(const QString& key, int value);

private:
    struct Diagnosis {
        int channel = 0;
        int code = 0;
        Health health = Health::Failure;
        QDateTime time;
    };

    void fillFactoryData(const Options& options);
    void fillTransmitter();
    void fillRecentData(const Options& options);
    void dropRecentRegisters();
    void publish(const QString& prefix, const Diagnosis& diagnosis);
    void publishDiagnostics();

    std::optional<Input> m_input;
    QList<Diagnosis> m_active;
    bool m_writeProtected = false;
    int m_commandsTaken = 0;
    qint64 m_frames = 0;
    bool m_isRecent;
    qint64 m_clockError = 0; ///< In seconds.
    Instant m_ethernetSince{};
    std::optional<PhLine> m_lineFromKeypad;
    Timer m_cleaning;
    Timer m_watchdog;
};

} // namespace lackmus::sim
