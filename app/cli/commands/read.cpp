#include "app/cli/session.h"
#include "app/cli/values.h"
#include "core/base/tr.h"

namespace lackmus::cli {
namespace {

Task<Exit> readValues(Invocation call)
{
    Session& session = call.session;
    const Result<Parameters> wanted = co_await openAndChoose(call, session);
    if (!wanted)
        co_return report(wanted.error());
    co_return co_await readAndPrint(call, &session.device(), *wanted);
}

} // namespace

Command readCommand()
{
    return {.name = "read",
            .arguments = "[KEY…]",
            .summary = Tr::tr("Read the process values, or the named parameters."),
            .options = {allOption()},
            .connects = true,
            .example = "read ph temperature --port /dev/ttyUSB0 --address 1",
            .run = readValues};
}

} // namespace lackmus::cli
