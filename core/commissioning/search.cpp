#include "core/commissioning/search.h"

namespace lackmus {

bool Search::isSatisfied() const
{
    return m_options.first && std::ranges::any_of(m_hits, [](const Hit& hit) {
               return hit.state != Hit::State::Pending;
           });
}

Duration Search::timeLeft() const
{
    using Kind = ScanStage::Kind;
    const bool restCounts =
        m_options.everything
        || (!m_options.brief && m_hits.isEmpty() && m_stages.value(0).kind == Kind::Rest);
    Duration left = m_leftInStage;
    for (const ScanStage& stage : m_stages) {
        if ((stage.kind != Kind::Rest && stage.kind != Kind::Insistent) || restCounts)
            left += timeFor(stage);
    }
    return left;
}

} // namespace lackmus
