#pragma once

#include "app/cli/command.h"
#include "core/workspace/open_site.h"

/// What the commands that work with a site share.
namespace lackmus::cli {

QList<QCommandLineOption> siteOptions();

/// Opens it by its name, and tells what could not be read. It connects nothing.
Task<Result<>> openSite(Invocation call, QString name);
/// The open site's point with this name, or else the only one whose name holds the text.
Result<PointState> findPoint(const Invocation& call, const QString& name);
/// Connects all points, or that one. `--port` and `--tcp` stand in for the stored ones.
Task<> connectSite(Invocation call, QString onlyPoint = {});
/// Reads the NE 107 state of each point that is connected, and puts it on record.
Task<> readSiteStates(Invocation call);

/// For `--site` and `--point`. It fails unless the point's own device answers.
Task<Result<OpenDevice*>> openPoint(Invocation call);
/// For a device that has no serial number, and was not named by its point. It counts as the point
/// of a site only if that site was the last to be connected, today and at this port.
Task<> fileUnderSite(Workspace& workspace, OpenDevice* open, QString prefix);

} // namespace lackmus::cli
