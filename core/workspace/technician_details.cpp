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

} // namespace lackmus
