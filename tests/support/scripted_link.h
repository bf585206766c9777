#pragma once

#include "core/base/async.h"
#include "core/link/link.h"

namespace lackmus::test {

/// A link whose far end is the test: it records what is sent, and plays literal bytes back.
class ScriptedLink : public Link
{
public:
    struct Chunk {
        Duration delay{}; ///< From the request.
        QByteArray bytes;
    };
    using Chunks = QList<Chunk>;

    explicit ScriptedLink(Clock& clock)
        : m_scope(clock)
    {
    }

    Result<> open(LineSettings /*settings*/) override { return {}; }
    void close() override {}
    [[nodiscard]] bool isOpen() const override { return true; }
    [[nodiscard]] QString name() const override { return "script"; }

    void send(const QByteArray& bytes) override
    {
        sent << bytes;
        if (!script.isEmpty())
            play(script.takeFirst());
        else if (fallback)
            play(fallback(bytes));
    }

    void play(const Chunks& chunks)
    {
        for (const Chunk& chunk : chunks)
            m_scope.defer(chunk.delay, [this, bytes = chunk.bytes] { emit received(bytes); });
    }

    QList<Chunks> script;                              ///< What follows each of the next requests.
    std::function<Chunks(const QByteArray&)> fallback; ///< For requests past the script.
    QList<QByteArray> sent;

private:
    Scope m_scope;
};

} // namespace lackmus::test
