#pragma once

#include "core/traffic/input_image.h"

#include <QJsonObject>

#include <variant>

namespace lackmus {

/// What a PLC shows of a Liquiline on PROFIBUS, decoded with no line at hand.
struct Pasted {
    enum class Kind { Status, Diagnosis, Inputs };

    struct Hints {
        std::optional<Kind> kind;
        std::optional<int> analogInputs;
    };

    QByteArray bytes;
    std::variant<PaStatus, profibus::Diagnosis, QList<CyclicInput>> content;

    /// Without a kind it goes by size and shape, and refuses where that leaves a doubt.
    static Result<Pasted> decode(const QString& text, Hints hints = {});

    [[nodiscard]] Kind kind() const { return Kind(content.index()); }
    [[nodiscard]] QString headline() const;
    [[nodiscard]] QStringList remarks() const;
    /// The headings, and then the rows.
    [[nodiscard]] QList<QStringList> table() const;
    [[nodiscard]] QJsonObject json() const;
};

QString nameOf(Pasted::Kind kind);
/// "status", "diagnosis" or "inputs"
Result<Pasted::Kind> parsePastedKind(const QString& code);
QJsonObject jsonOf(PaStatus status);

} // namespace lackmus
