#pragma once

#include "core/workspace/workspace.h"

/// Saving the open site, and merging one. Each asks for a file, and tells the result in `banner`.
namespace lackmus::ui {

class Banner;

void askForServiceReport(Workspace& workspace, Banner* banner);
void askToExportSiteTable(Workspace& workspace, Banner* banner);
void askToExportSiteRecords(Workspace& workspace, Banner* banner);
void askToSaveSite(Workspace& workspace, Banner* banner);
void askToMergeSite(Workspace& workspace, Banner* banner);

} // namespace lackmus::ui
