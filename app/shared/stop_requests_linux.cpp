#include "app/shared/stop_requests.h"

#include <atomic>
#include <csignal>
#include <map>

namespace lackmus::stop_requests {
namespace {

std::atomic<int> signalCount = 0;

void countSignal(int /*number*/)
{
    ++signalCount;
}

} // namespace

void setCaught(bool caught)
{
    static std::map<int, void (*)(int)> usual;
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
        if (!caught) {
            static_cast<void>(std::signal(number, usual[number]));
            continue;
        }
        usual[number] = std::signal(number, SIG_IGN);
        // Under nohup, a closed terminal stays without effect.
        if (number != SIGHUP || usual[number] != SIG_IGN)
            static_cast<void>(std::signal(number, countSignal));
    }
}

int count()
{
    return signalCount;
}

} // namespace lackmus::stop_requests
