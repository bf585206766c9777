#include "app/cli/search.h"

#include "app/cli/session.h"
#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/device/leaving.h"

namespace lackmus::cli {

Result<ScanOptions> scanOptions(const Invocation& call, const DeviceRequest& request)
{
    return call
        .read("addresses",
              [&request](const QString& text) {
                  return parseAddresses(text, request.framing.value_or(Framing::Rtu));
              })
        .map([&](const std::optional<QList<int>>& addresses) {
            return ScanOptions{
                .addresses =
                    addresses.value_or(request.address ? QList{*request.address} : QList<int>()),
                .baud = request.baud,
                .format = request.format,
                // A baud rate and a format name one setting.
                .framing = request.baud && request.format ? request.framing.value_or(Framing::Rtu)
                                                          : request.framing,
                .timeout = request.timeout,
                .thorough = call.options.isSet("thorough"),
                .first = call.options.isSet("first"),
                .everything = call.options.isSet("all"),
                .insist = call.options.isSet("insist")};
        });
}

Task<Result<QList<Hit>>> findDevices(Invocation call, Progress progress, bool onlyOne)
{
    Session* session = &call.session;
    if (onlyOne || call.options.isSet("address") || call.options.isSet("device")) {
        const Result<Device*> device = co_await session->open(call);
        co_return device.map([session](const Device* found) {
            return QList{Hit::of(*found, session->connection().framing())};
        });
    }
    const Result<ScanOptions> options =
        session->openLine(call, Demo::Scene::MixedLine)
            .and_then([&call](const DeviceRequest& request) { return scanOptions(call, request); });
    if (!options)
        co_return fail(options.error());
    Scan& scan = session->line().scan;
    const QObject context;
    QObject::connect(&scan, &Scan::progressed, &context, [&] {
        if (!progress(0))
            scan.cancel();
    });
    tell(Tr::tr("Looking for devices…"));
    const Result<> ended = co_await scan.run(*options);
    co_return ended.map([&scan] { return scan.hits(); });
}

void tellOfWatchdog(const Hit& hit)
{
    const QString title = hit.identity.tag.isEmpty() ? hit.typeName : printable(hit.identity.tag);
    if (const QString notice =
            hit.profile ? watchdogNotice(*hit.profile, title, hit.watchdog) : QString();
        !notice.isEmpty())
        tell(notice);
}

QList<QCommandLineOption> searchOptions()
{
    return {{"addresses", Tr::tr("Only these addresses. Default: 1-254."), "1-10,247"},
            {"thorough", Tr::tr("Wait for a reply at every address.")},
            {"first", Tr::tr("Stop at the first device.")},
            {"all", Tr::tr("Try every address at every setting, even after a find.")},
            insistOption()};
}

} // namespace lackmus::cli
