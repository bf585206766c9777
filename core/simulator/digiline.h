#pragma once

#include "core/base/async.h"
#include "core/simulator/electrode_model.h"
#include "core/simulator/server.h"

namespace lackmus::sim {

/// A JUMO digiLine pH/ORP/T with its electrode, calibration sequence and logbook. Its rating limits
/// and logbook type codes are made up, since the manual has none.
class DigiLine : public Server
{
    Q_OBJECT

public:
    struct Options {
        int address = 1;
        int subtype = 7;
        int floatFormat = 0;
        int firstLogIndex = 0; ///< Whether the next-entry index counts from 0 or from 1.
        int pastCalibrations = 4;
        unsigned seed = 1;
        QDate lastCalibration;  ///< Of those. Without it, that was four weeks ago.
        double slopeLost = 2.1; ///< By then, in percentage points.
    };

    /// The manual does not say how long anything takes. Without these, nothing takes time.
    struct Manners {
        Duration step{}; ///< From acknowledging a step to showing it and carrying it out.
        Duration
            busy{}; ///< How long it stays in the finishing step. Any write of a step spoils that.
        Duration store{}; ///< From leaving that step to holding the new calibration.
        Duration log{};   ///< From there to the logbook's entry.
        Duration
            result{}; ///< How long it still shows its previous result after the computing step.
    };

    DigiLine(Clock& clock, const Options& options);

    [[nodiscard]] ElectrodeModel& electrode() { return m_electrode; }
    [[nodiscard]] ElectrodeModel* probe() override { return &m_electrode; }
    [[nodiscard]] int step() const { return int(number("calibration_step")); }
    /// How many calibrations it has stored since it was made.
    [[nodiscard]] int calibrationsStored() const { return m_calibrationsStored; }
    void setManners(const Manners& manners) { m_manners = manners; }
    /// How many steps came out of order, twice, or while it was storing.
    [[nodiscard]] int faultySteps() const { return m_faultySteps; }

    void configure(int address, LineSettings settings) override;
    /// The manual does not say when a new address takes effect. It does at once, unless this is on.
    void setMovesOnRestart(bool on) { m_movesOnRestart = on; }
    /// Its pH or ORP stays at this value, whatever its signal does.
    void holdReading(std::optional<double> value) { m_heldReading = value; }
    /// Turns into another sensor of its variant, fresh from the factory.
    void becomeNew();

signals:
    void stepChanged(int step);

protected:
    [[nodiscard]] Duration latency() const override;
    [[nodiscard]] modbus::Table tableFor(modbus::Table asked, int start) const override;

    void refresh() override;
    void written(const Parameter& parameter, const Value& before) override;
    void restarted() override;

private:
    void fillFactoryData(const Options& options);
    void fillHistory(const Options& options);
    void applyInterface();
    /// At once where the delay is 0. A restart drops what is still to come.
    void after(Duration delay, const std::function<void()>& work);
    void takeStep(int step, int before);
    void compute();
    void finish();
    void storeResult();
    void log(Method method, const QList<Measure>& values, Rating rating, const Value& time,
             qint64 counter);
    [[nodiscard]] bool isPh() const { return m_electrode.kind() == Electrode::Ph; }
    [[nodiscard]] bool measuresTemperature() const;
    [[nodiscard]] Method method() const { return Method(int(number("calibration_method"))); }
    [[nodiscard]] Anchor point(int index) const;
    [[nodiscard]] QString coefficient(const char* name) const;

    ElectrodeModel m_electrode;
    int m_firstLogIndex;
    int m_swaps = 0;
    bool m_movesOnRestart = false;
    std::optional<double> m_heldReading;
    std::array<Signal, 2> m_captured;
    bool m_sequenceIsFaulty = false;
    int m_calibrationsStored = 0;
    int m_faultySteps = 0;
    Manners m_manners;
    bool m_storing = false;
    int m_restarts = 0;
    std::function<void()> m_pendingEntry;
    Scope m_scope;
};

} // namespace lackmus::sim
