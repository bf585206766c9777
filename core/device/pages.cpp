#include "core/device/pages.h"

namespace lackmus {

QList<Card> cardsOn(const Device& device, Page page)
{
    QList<Card> cards = device.profile().cards;
    for (Card& card : cards) {
        for (const auto& rows : std::as_const(card.rowsIf)) {
            if (card.page == page && !device.readings().present().satisfies(rows.first))
                card.keys.removeIf(
                    [&rows](const QString& key) { return rows.second.contains(key); });
        }
    }
    cards.removeIf([&](const Card& card) {
        return card.page != page || device.parameters(card.keys).isEmpty()
               || (!card.onlyWith.isEmpty() && !device.has(card.onlyWith))
               || (card.onlyIf && !device.readings().present().satisfies(*card.onlyIf));
    });
    // A card may be listed once for each of several conditions.
    const auto twins = std::ranges::unique(cards, {}, &Card::keys);
    cards.erase(twins.begin(), twins.end());
    return cards;
}

Reading mainReadingOf(const Device& device)
{
    Reading reading;
    for (const Parameter* main : device.parameters(device.profile().tileKeys)) {
        reading = device.reading(*main);
        if (reading.quality != Quality::Unassigned)
            break;
    }
    return reading;
}

Parameters parametersOn(const Device& device, Page page)
{
    Parameters shown;
    for (const Card& card : cardsOn(device, page))
        shown << device.parameters(card.keys);
    return shown;
}

} // namespace lackmus
