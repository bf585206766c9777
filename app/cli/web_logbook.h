#pragma once

#include "app/cli/session.h"

/// The part of `logbook` that deals with a Liquiline's web server.
namespace lackmus::cli {

QList<QCommandLineOption> webOptions();
/// `session` need not be open. Without it the exported rows name the host, not the device.
Task<Exit> showWebLogbook(Invocation call, Session* session, Identity device);

} // namespace lackmus::cli
