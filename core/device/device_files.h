#pragma once

#include "core/device/device.h"

/// Where Lackmus keeps small files about one device.
namespace lackmus {

/// In the data folder. Simulated devices have one of their own.
QString folderFor(const Device& device, const QString& name);
/// How its files begin: with its type, and its serial number or else its place.
QString filePrefixFor(const Device& device);
Result<> deleteFile(const QString& path);

} // namespace lackmus
