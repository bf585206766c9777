#pragma once

#include "app/cli/command.h"

namespace lackmus::cli {

/// `site list`
Task<Exit> listSites(Invocation call);
/// `site show`, for the site that is open.
Task<Exit> showSite(Invocation call);
/// The open site as it is now, as a table or as JSON.
void printSite(const Invocation& call, int daysAhead = 0);

} // namespace lackmus::cli
