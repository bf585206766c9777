#pragma once

#include "core/simulator/electrode_model.h"
#include "core/simulator/server.h"

namespace lackmus::sim {

/// The measuring input of a controller: its sensor, and what its coefficients make of that. The
/// manuals state no formulas, so these are the textbook's.
class Input
{
public:
    /// Where the device keeps its coefficients. One without a key is kept here.
    struct Keys {
        QString zero;
        QString slope;
        QString alkalineSlope;
        QString cell;
    };

    /// The manuals rule out neither.
    struct Manners {
        bool freezesOnHold = false;
        bool ignoresCoefficients = false; ///< It goes on with those that it had.
    };

    /// The sensor stands in a process that the device shows as `usual`.
    struct Setup {
        Electrode kind = Electrode::Ph;
        Keys keys;
        double usual = 7;
        double celsius = 25;
        double percentPerKelvin = 0;
    };

    Input(Clock& clock, Server& device, const Setup& setup);

    [[nodiscard]] ElectrodeModel& electrode() { return m_electrode; }
    void setManners(const Manners& manners) { m_manners = manners; }

    /// What the device shows for a signal whose temperature is the one that it compensates with.
    double show(const Signal& signal, bool isOnHold, double percentPerKelvin = 0);
    /// The same without compensation: mV, or the conductivity at its temperature.
    [[nodiscard]] double uncompensated(const Signal& signal) const;
    /// As a careful technician would: the device gets the sensor's true coefficients.
    void adjustAtKeypad();

private:
    void readCoefficients();

    Server& m_device;
    Keys m_keys;
    Manners m_manners;
    ElectrodeModel m_electrode;
    PhLine m_line;
    double m_alkalineSlope = 100;
    double m_cell = 100;
    double m_shown;
};

} // namespace lackmus::sim
