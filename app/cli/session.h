#pragma once

#include "app/cli/command.h"
#include "core/device/connection.h"
#include "core/simulator/bench.h"

namespace lackmus::cli {

QList<QCommandLineOption> connectionOptions();

/// The device that the connection options name, with everything that it needs to stay alive.
class Session
{
public:
    Task<Result<Device*>> open(Invocation call);

    /// With `--demo` only.
    [[nodiscard]] sim::Bench* bench() const { return m_bench.get(); }

private:
    std::unique_ptr<sim::Bench> m_bench;
    std::unique_ptr<Connection> m_connection;
};

} // namespace lackmus::cli
