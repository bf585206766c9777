#pragma once

#include "core/diagnostics/status.h"
#include "core/profibus/dp.h"

namespace lackmus {

/// One bit of a PROFIBUS diagnosis telegram.
struct TelegramBit {
    int place = 0;
    QString name; ///< The manual's, whatever the language.
    QString meaning;
    bool isSet = false;
    std::optional<Health> health; ///< Of a bit that stands for an NE 107 category.
    bool isNotable = false;       ///< It is not as in a healthy data exchange.

    /// "13.0": the octet, counted from 1 as in the manual, and the bit.
    [[nodiscard]] QString position() const;
};

/// The ability of a driver whose devices send a diagnosis telegram.
class TelegramSource
{
public:
    virtual ~TelegramSource() = default;

    [[nodiscard]] virtual Reading latestTelegram(const Device& device) const = 0;
};

/// The latest, of a device that sends one.
std::optional<profibus::Diagnosis> telegramOf(const Device& device);
/// Those that the manual names, and any other that is set.
QList<TelegramBit> bitsOf(const profibus::Diagnosis& diagnosis);
/// What it says of the device, the worst first.
QList<Message> messagesIn(const profibus::Diagnosis& diagnosis);
/// Its ident number, its master and its state, a phrase each.
QStringList summaryOf(const profibus::Diagnosis& diagnosis);
/// The headings, and a row for each bit, the notable ones first.
QList<QStringList> tableOf(const profibus::Diagnosis& diagnosis);
QJsonObject jsonOf(const profibus::Diagnosis& diagnosis);

} // namespace lackmus
