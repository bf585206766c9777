#pragma once

#include "core/base/yaml.h"

namespace lackmus {

/// The names under `models`, or one empty name for a file that describes a single type.
QStringList modelsIn(const yaml::Node& root);

/// Turns the tree into that of one model, in place, so that each node keeps its line:
/// - `!by {model: value, other: value}` becomes its value. Without one, its key is dropped.
/// - A list's item with `only: [models]` is dropped for the other models.
/// - `<<: {…}` adds the keys that a map lacks.
void selectModel(const yaml::Node& root, const QString& model);

} // namespace lackmus
