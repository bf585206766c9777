#include "core/simulator/cabinet.h"

namespace lackmus::sim {
namespace {

using Seat = std::pair<const char*, int>;
constexpr std::array seats{Seat{"jumo-202530", 11},
                           Seat{"jumo-202535", 12},
                           Seat{"jumo-202540", 13},
                           Seat{"jumo-202545", 14},
                           Seat{"jumo-202550", 15},
                           Seat{"kobold-apm1", 21},
                           Seat{"kobold-acm1", 22},
                           Seat{"kobold-acm1-inductive", 23},
                           Seat{"kobold-standard-signal", 254}};

} // namespace

Cabinet::Cabinet(Clock& clock)
    : m_lines{Line(clock), Line(clock)}
{
    for (const auto& [id, address] : seats) {
        Controller& device = lineOf(address).add(Controller::make(clock, id).value());
        device.configure(address, device.lineSettings());
        m_devices << &device;
    }
}

Controller* Cabinet::at(int address) const
{
    const auto found = std::ranges::find(m_devices, address, &Controller::serverAddress);
    return found == m_devices.end() ? nullptr : *found;
}

std::optional<int> Cabinet::addressOf(const QString& id)
{
    const auto* seat =
        std::ranges::find_if(seats, [&id](const Seat& one) { return id == one.first; });
    return seat == seats.end() ? std::nullopt : std::optional(seat->second);
}

bool Cabinet::holds(int address)
{
    return std::ranges::count(seats, address, &Seat::second) > 0;
}

std::unique_ptr<Link> Cabinet::makeLink(int address)
{
    return std::make_unique<Adapter>(lineOf(address),
                                     isJumo(address) ? "Demo JUMO" : "Demo Kobold");
}

} // namespace lackmus::sim
