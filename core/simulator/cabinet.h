#pragma once

#include "core/simulator/adapter.h"
#include "core/simulator/controller.h"
#include "core/simulator/line.h"

namespace lackmus::sim {

/// The demo's controllers: one of each JUMO 2025xx on a line, and one of each Kobold on another.
class Cabinet
{
public:
    explicit Cabinet(Clock& clock);

    [[nodiscard]] const QList<Controller*>& devices() const { return m_devices; }
    /// Null where there is none.
    [[nodiscard]] Controller* at(int address) const;
    /// The address of the one that has this id in the catalogue.
    static std::optional<int> addressOf(const QString& id);
    static bool holds(int address);

    [[nodiscard]] Line& lineOf(int address) { return m_lines.at(isJumo(address) ? 0 : 1); }
    /// A new adapter on that line. The cabinet must outlive it.
    std::unique_ptr<Link> makeLink(int address);

private:
    static bool isJumo(int address) { return address < 20; }

    std::array<Line, 2> m_lines;
    QList<Controller*> m_devices;
};

} // namespace lackmus::sim
