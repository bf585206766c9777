#pragma once

#include "core/simulator/controller.h"
#include "core/simulator/digiline.h"
#include "core/simulator/dp_line.h"
#include "core/simulator/line.h"
#include "core/simulator/liquiline.h"

namespace lackmus::sim {

/// Simulated devices for a master in another program. Nobody is there to move the electrodes, so
/// they follow the calibration step into pH 7 and then pH 4, until they are told where to go.
class Plant
{
public:
    struct Setup {
        std::optional<int> baud;
        std::optional<CharFormat> format;
        DigiLine::Options digiLine;
        Liquiline::Options liquiline;
        bool jBus = false;
        const Protocol* protocol = nullptr; ///< Gives each device the module for it.
    };

    explicit Plant(Clock& clock);

    /// Adds the devices of the demo's line to commission: three at 9600 baud, and a Liquiline as
    /// delivered.
    void addMixedDemo();

    [[nodiscard]] Line& line() { return m_line; }
    [[nodiscard]] DpLine& profibus() { return m_profibus; }
    [[nodiscard]] const Protocol& protocol() const { return *m_protocol; }
    /// The one of the two that has the devices.
    [[nodiscard]] Wire& wire();

    /// Adds the device that "ID" or "ID@ADDRESS" names.
    Result<> add(const QString& name, Setup setup);

    /// Carries out one of `orders` for all devices.
    Result<> control(const QString& order);
    static QString orders();

private:
    void follow(DigiLine& sensor, int step) const;
    Result<> immerse(const QStringList& words);
    Result<> pressKeys(const QStringList& words);
    Result<> setFaults(const QStringList& words);
    Result<> setDelay(const QStringList& words);
    Result<> setFlag(const QStringList& words);
    Result<> setManners(const QStringList& words);
    Result<> setLag(const QStringList& words);
    Result<> swapDevice(const QStringList& words);
    [[nodiscard]] int freeAddress(const Profile& profile) const;
    [[nodiscard]] QList<Server*> devices() const;
    [[nodiscard]] QList<ElectrodeModel*> electrodes() const;

    Result<> controlStations(const QStringList& words);
    Result<> diagnose(const QStringList& words);

    Clock& m_clock;
    Line m_line;
    DpLine m_profibus;
    const Protocol* m_protocol = &modbus::protocol();
    QList<DigiLine*> m_sensors;
    QList<Liquiline*> m_liquilines;
    bool m_following = true;
};

} // namespace lackmus::sim
