#pragma once

#include "core/liquiline/command.h"

namespace lackmus::liquiline {

struct Sample {
    int bottle = 1;
    std::optional<double> millilitres; ///< For a peristaltic pump. The others dose a fixed volume.
};

bool isSampler(const Device& device);
/// Whether the volume can be chosen, by the latest reading.
bool hasPeristalticPump(const Device& device);
/// How many bottles it has, by the latest reading.
int bottleCount(const Device& device);

QString sampleQuestion(const Device& device, const Sample& sample);
/// What that question rests on.
Parameters sampleQuestionBasis(const Device& device);
QString stopQuestion(const Device& device);

/// Refuses a bottle that is not there, a volume that does not fit, and a sampler that is at work.
Task<Result<Snapshot>> checkSample(Device& device, Sample sample);
Task<Result<QString>> takeSample(Device& device, Sample sample, Consent consent, Progress progress);
Task<Result<QString>> stopSampling(Device& device, Consent consent, Progress progress);

} // namespace lackmus::liquiline
