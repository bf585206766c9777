#pragma once

#include "core/device/command.h"

namespace lackmus::liquiline {

struct Sample {
    int bottle = 1;
    std::optional<double> millilitres; ///< For a peristaltic pump. The others dose a fixed volume.
};

/// The ability of a driver to command samplers.
struct SamplerKeys {
    explicit SamplerKeys(KeyBinder& keys);

    WholeKey state;
    WholeKey programState;
    WholeKey bottle;
    WholeKey configuration;
    NumberKey bottleVolume;
    NumberKey bottleVolumeRight;
    NumberKey fillLevel;
    WholeKey technique;
    NumberKey dosingVolume;
    WholeKey sampleBottle;
    NumberKey sampleVolume;
    WholeKey command;
};

bool isSampler(const Device& device);
/// What tells what it is doing.
Parameters samplerActivity(const Device& device);

// The next three are for a sampler only.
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
Task<Result<QString>> takeSample(Device& device, Claim claim, Sample sample, Consent consent,
                                 CommandProgress progress);
/// The same, to be given later.
PlantOrder sampleCommand(const Sample& sample);
Task<Result<QString>> stopSampling(Device& device, Claim claim, Consent consent,
                                   CommandProgress progress);

} // namespace lackmus::liquiline
