#pragma once

#include "core/calibration/calibration.h"
#include "core/simulator/adapter.h"
#include "core/simulator/digiline.h"
#include "core/simulator/line.h"

#include <QPointer>

namespace lackmus::sim {

/// The demo: a simulated sensor on a line, and the hands that move its electrode.
class Bench : public QObject
{
    Q_OBJECT

public:
    explicit Bench(Clock& clock, const DigiLine::Options& options = {});

    [[nodiscard]] Line& line() { return m_line; }
    [[nodiscard]] DigiLine& sensor() { return m_sensor; }

    /// A new adapter on this line. The bench must outlive it.
    std::unique_ptr<Link> makeLink();
    [[nodiscard]] bool isPlugged() const { return m_plugged; }
    void setPlugged(bool plugged);

    /// Takes the sensor off the line, and connects a new one.
    void swapSensor();
    void immerse(const Bath& bath);
    /// The temperature of the buffers.
    [[nodiscard]] double celsius() const { return m_celsius; }
    void setCelsius(double celsius) { m_celsius = celsius; }

    /// Does what a calibration or a check asks for, while `isFollowing`: rinses, immerses, and puts
    /// the electrode back in the end.
    void assist(Sequence& sequence);
    [[nodiscard]] bool isFollowing() const { return m_following; }
    void setFollowing(bool following);

signals:
    void changed();

private:
    void follow(const Sequence& sequence);

    Line m_line;
    DigiLine& m_sensor;
    QPointer<Adapter> m_adapter;
    double m_celsius = 25;
    bool m_plugged = true;
    bool m_following = true;
};

} // namespace lackmus::sim
