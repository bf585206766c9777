#include "core/traffic/input_image.h"

#include "core/base/format.h"
#include "core/base/tr.h"

#include <QtEndian>

namespace lackmus {

using profibus::Modules;

QString CyclicInput::valueText() const
{
    return value ? formatNumber(*value) : QString("–");
}

QList<CyclicInput> inputsIn(const QByteArray& image, const Modules& modules)
{
    QList<CyclicInput> inputs;
    qsizetype at = 0;
    for (const int number : modules.analog + modules.digital) {
        const bool analog = inputs.size() < modules.analog.size();
        const QByteArray bytes = image.mid(at, analog ? 5 : 2);
        at += bytes.size();
        CyclicInput& input =
            inputs.emplace_back(CyclicInput{.name = QString(analog ? "AI %1" : "DI %1").arg(number),
                                            .bytes = bytes,
                                            .status = PaStatus(quint8(bytes.back()))});
        const double value =
            analog ? double(qFromBigEndian<float>(bytes.constData())) : quint8(bytes.front());
        if (input.status.quality() < Quality::Bad && std::isfinite(value))
            input.value = QString::number(value, 'g', 7).toDouble();
    }
    return inputs;
}

bool hasListedStatuses(const QByteArray& image, const Modules& modules)
{
    return std::ranges::all_of(inputsIn(image, modules), [](const CyclicInput& input) {
        return input.status.isListed()
               && (input.bytes.size() == 5 || quint8(input.bytes.front()) <= 1);
    });
}

QList<Modules> layoutsOf(const QByteArray& image)
{
    QList<Modules> fitting;
    QList<Modules> plausible;
    for (int analog = profibus::analogInputs; analog >= 0; --analog) {
        const int rest = int(image.size()) - 5 * analog;
        if (rest < 0 || rest % 2 != 0 || rest / 2 > profibus::digitalInputs)
            continue;
        if (hasListedStatuses(image, fitting.emplace_back(Modules::first(analog, rest / 2))))
            plausible << fitting.last();
    }
    return plausible.isEmpty() ? fitting : plausible;
}

QString summaryOf(const QList<CyclicInput>& inputs)
{
    QStringList parts;
    for (const CyclicInput& input : inputs) {
        if (input.status.quality() != Quality::Unassigned)
            parts << input.name + " = " + input.valueText()
                         + (input.status.byte() == 0x80 ? QString()
                                                        : " [" + input.status.text() + u']');
    }
    return parts.isEmpty() ? Tr::tr("Not assigned") : parts.join("; ");
}

} // namespace lackmus
