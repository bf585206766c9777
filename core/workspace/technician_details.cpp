#include "core/workspace/technician_details.h"

#include "core/base/stores.h"

namespace lackmus {

TechnicianDetails::TechnicianDetails()
    : m_path(settingsFile("records"))
{
}

Result<> TechnicianDetails::setUsualNotes(const Notes& notes)
{
    emit usualNotesChanged(notes);
    RecordSettings all = settings();
    all.usual = notes;
    return save(all);
}

RulesOf TechnicianDetails::rulesOf() const
{
    return
        [store = ruleSets()](const MeasuringPoint& point) { return store.orGeneral(point.rules); };
}

} // namespace lackmus
