#include "tests/fuzz/targets.h"

#include "core/base/files.h"

#include "core/drivers/drivers.h"
#include <QCoreApplication>

// libFuzzer names these two. LACKMUS_FUZZ names the target, and the last argument is the folder
// that its seeds are put into.
// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter)

namespace {

const lackmus::test::FuzzTarget& chosenTarget()
{
    static const lackmus::test::FuzzTarget chosen = [] {
        for (const auto& target : lackmus::test::fuzzTargets()) {
            if (target.name == qEnvironmentVariable("LACKMUS_FUZZ"))
                return target;
        }
        qFatal("LACKMUS_FUZZ names no target");
    }();
    return chosen;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    lackmus::registerDrivers();
    int number = 0;
    for (const QByteArray& seed : chosenTarget().seeds)
        static_cast<void>(lackmus::replaceFile(
            QString("%1/seed-%2").arg((*argv)[*argc - 1]).arg(++number), seed));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    chosenTarget().run(QByteArray(data, qsizetype(size)));
    return 0;
}

// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
