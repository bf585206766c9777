#pragma once

#include "core/simulator/bench.h"
#include "core/simulator/cabinet.h"
#include "core/simulator/dp_line.h"
#include "core/simulator/works.h"
#include "core/workspace/workspace.h"

class QWidget;

namespace lackmus::desktop {

/// The simulated devices of the demo's site, on their lines.
class DemoPlant
{
public:
    /// Where one of them answers.
    struct Seat {
        QString line; ///< The name of its link.
        DeviceRequest request;
    };

    /// The sensors' past calibrations count back from `firstDay`.
    DemoPlant(Clock& clock, QDate firstDay);

    /// The bench's sensor comes first.
    [[nodiscard]] QList<Seat> seats();
    /// A new adapter on the line with this name. Null if there is none.
    std::unique_ptr<Link> makeLink(const QString& line);
    /// Undoes what the user has done to the lines, whose switches are out of sight while the demo
    /// is closed.
    void mendLines();
    /// Has a device on one of its lines handled as the wizard asks.
    void attendTo(OpenDevice& open);
    /// The switches for such a device. Null if it has none.
    QWidget* makePanel(const OpenDevice& open);

    sim::Bench bench;
    sim::Line basins; ///< More digiLines, which have had different lives.
    sim::Works works;
    sim::Cabinet cabinet;
    sim::DpLine profibus;

private:
    [[nodiscard]] QList<sim::Server*> devicesOn(const QString& line);
};

} // namespace lackmus::desktop
