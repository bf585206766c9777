#include "app/cli/following.h"

#include "app/cli/session.h"
#include "app/shared/interrupts.h"

namespace lackmus::cli {

Task<Exit> follow(Invocation call, PlantOrder order, Consent consent)
{
    const Interrupts interrupts;
    bool interrupted = false;
    QObject::connect(&interrupts, &Interrupts::raised, [&interrupted] { interrupted = true; });
    QString last;
    const CommandProgress progress = [&](const QString& doing) {
        if (std::exchange(last, doing) != doing)
            tell(doing);
        return !interrupted;
    };
    const Result<QString> end = co_await call.session.opened().give(order, consent, progress);
    co_return tellEnd(call, end);
}

Exit tellEnd(const Invocation& call, const Result<QString>& end)
{
    if (call.json())
        print(QJsonObject{{"done", end.has_value()}, {"text", end ? *end : end.error().text()}});
    else if (end)
        print(*end);
    return end ? Exit::Done : report(end.error());
}

} // namespace lackmus::cli
