#include "core/drivers/kobold/driver.h"

#include "core/drivers/generic/driver.h"
#include "core/drivers/kobold/outputs.h"

namespace lackmus::kobold {
namespace {

constexpr qint64 standardElectrode = 0;
constexpr qint64 orpElectrode = 2;

struct OptionKeys {
    OptionKeys(KeyBinder& keys, const QString& name, const QString& valueKey = {})
        : value(keys.number(valueKey.isEmpty() ? name : valueKey))
        , mode(keys.whole(name + "_mode"))
        , zero(keys.number(name + "_zero"))
        , slope(keys.number(name + "_slope"))
        , cell(keys.number(name + "_cell_constant"))
    {
    }

    NumberKey value;
    WholeKey mode;
    NumberKey zero;
    NumberKey slope;
    NumberKey cell;
};

/// The units of a standard signal's coefficients depend on what it stands for.
QList<Binding::Coefficient> coefficientsOf(const Device& device, const OptionKeys& input)
{
    constexpr qint64 ph = 3;
    constexpr qint64 conductivity = 4;
    const std::optional<qint64> mode = device.valueOf(input.mode);
    if (mode == conductivity)
        return {{&Coefficients::cell, input.cell, "%"}};
    return {{&Coefficients::zero, input.zero, mode == ph ? "pH" : ""},
            {&Coefficients::slope, input.slope, mode == ph ? "%" : ""}};
}

/// What all models share. Each has its own main input.
class KoboldDriver : public GenericDriver, public Outputs
{
public:
    explicit KoboldDriver(KeyBinder& keys)
        : Outputs(keys)
        , m_main(keys.number("main"))
        , m_uncompensated(keys.number("uncompensated"))
        , m_temperature(keys.number("temperature"))
        , m_manualTemperature(keys.number("manual_temperature"))
        , m_probe(keys.whole("temperature_sensor"))
        , m_source(keys.whole("compensation_source"))
        , m_options{OptionKeys(keys, "option1"), OptionKeys(keys, "option2"),
                    OptionKeys(keys, "option3")}
        , m_process{keys.number("controller1_output"), keys.number("controller2_output")}
    {
        for (int relay = 1; relay <= 8; ++relay)
            m_process << keys.whole(QString("relay%1").arg(relay));
    }

    [[nodiscard]] Parameters channelsOf(const Device& device) const override
    {
        Parameters values{m_main};
        if (hasProbe(device))
            values << m_temperature;
        for (const OptionKeys& option : m_options) {
            if (device.valueOf(option.mode).value_or(0) != 0)
                values << option.value;
        }
        return values;
    }

    [[nodiscard]] ProcessKeys processOf(const Device& /*device*/) const override
    {
        return {.doses = true, .outputs = m_process};
    }
    [[nodiscard]] bool hasBareCoefficients(const Device& /*device*/) const override { return true; }

    [[nodiscard]] Parameters settingsOf(const Device& /*device*/) const override
    {
        Parameters settings{m_main, m_uncompensated, m_source, m_probe, m_manualTemperature};
        for (const OptionKeys& option : m_options)
            settings << option.mode;
        return settings + inputSettings();
    }

    [[nodiscard]] Binding bind(const Device& device, const Parameter& value) const override
    {
        Binding binding{.value = &value, .isMain = &value == m_main};
        for (const OptionKeys& option : m_options) {
            if (&value == option.value)
                binding.coefficients = coefficientsOf(device, option);
        }
        if (!binding.isMain)
            return binding;
        // 0 is the manual temperature, 1 the temperature input, and the rest are the optional
        // inputs.
        const qint64 source = device.valueOf(m_source).value_or(0);
        binding.probe = hasProbe(device) ? m_temperature : NumberKey();
        binding.compensatesWith = source == 1 ? m_temperature : m_manualTemperature;
        if (source >= 2 && source - 2 < std::ssize(m_options))
            binding.probe = binding.compensatesWith = m_options.at(source - 2).value;
        binding.forgetting = device.profile().afterWrite;
        bindInput(device, binding);
        return binding;
    }

protected:
    [[nodiscard]] virtual Parameters inputSettings() const = 0;
    virtual void bindInput(const Device& device, Binding& binding) const = 0;

    NumberKey m_main;
    NumberKey m_uncompensated;

private:
    [[nodiscard]] bool hasProbe(const Device& device) const
    {
        return device.valueOf(m_probe).value_or(0) != 0;
    }

    NumberKey m_temperature;
    NumberKey m_manualTemperature;
    WholeKey m_probe;
    WholeKey m_source;
    std::array<OptionKeys, 3> m_options;
    Parameters m_process;
};

class PhDriver final : public KoboldDriver
{
public:
    explicit PhDriver(KeyBinder& keys)
        : KoboldDriver(keys)
        , m_electrode(keys.whole("electrode_type"))
        , m_zero(keys.number("zero"))
        , m_acid(keys.number("slope_acid"))
        , m_alkaline(keys.number("slope_alkaline"))
    {
    }

protected:
    [[nodiscard]] Parameters inputSettings() const override { return {m_electrode}; }

    void bindInput(const Device& device, Binding& binding) const override
    {
        const std::optional<qint64> electrode = device.valueOf(m_electrode);
        if (electrode == orpElectrode) {
            binding.formula = Formula::Orp;
            binding.compensatesWith = nullptr;
            binding.coefficients = {{&Coefficients::zero, m_zero, "mV"}};
        } else {
            const bool isStandard = electrode == standardElectrode;
            binding.formula = Formula::Ph;
            binding.coefficients = {{&Coefficients::zero, m_zero, isStandard ? "pH" : ""},
                                    {&Coefficients::slope, m_acid, "%"},
                                    {&Coefficients::alkalineSlope, m_alkaline, "%"}};
            if (!isStandard)
                binding.obstacle = specialElectrode(formatReading(device.reading(*m_electrode)));
        }
        const QString expected = electrode == orpElectrode ? "mV" : "pH";
        if (!binding.obstacle && device.reading(*m_uncompensated).unit == u"mV"
            && device.reading(*m_main).unit == expected)
            binding.millivolts = m_uncompensated;
    }

private:
    WholeKey m_electrode;
    NumberKey m_zero;
    NumberKey m_acid;
    NumberKey m_alkaline;
};

class CellDriver final : public KoboldDriver
{
public:
    explicit CellDriver(KeyBinder& keys)
        : KoboldDriver(keys)
        , m_range(keys.whole("active_range"))
        , m_first(keys.number("cell_constant_1"))
        , m_second(keys.number("cell_constant_2"))
    {
    }

protected:
    [[nodiscard]] Parameters inputSettings() const override { return {m_range}; }

    void bindInput(const Device& device, Binding& binding) const override
    {
        binding.formula = Formula::CellConstant;
        binding.uncompensated = m_uncompensated;
        binding.coefficients = {{&Coefficients::cell, m_first, "%"},
                                {&Coefficients::secondCell, m_second, "%"}};
        binding.rangeInUse = m_range;
        if (device.valueOf(m_range) == 1)
            binding.cellInUse = &Coefficients::secondCell;
    }

private:
    WholeKey m_range;
    NumberKey m_first;
    NumberKey m_second;
};

/// The manual does not say how the coefficients of a standard signal act, so they are only read.
class SignalDriver final : public KoboldDriver
{
public:
    explicit SignalDriver(KeyBinder& keys)
        : KoboldDriver(keys)
        , m_input(keys, "input", "main")
    {
    }

protected:
    [[nodiscard]] Parameters inputSettings() const override { return {m_input.mode}; }

    void bindInput(const Device& device, Binding& binding) const override
    {
        binding.coefficients = coefficientsOf(device, m_input);
    }

private:
    OptionKeys m_input;
};

template <typename Model>
std::unique_ptr<Driver> make(KeyBinder& keys)
{
    return std::make_unique<Model>(keys);
}

} // namespace

void registerDrivers()
{
    registerDriver("kobold-ph", make<PhDriver>);
    registerDriver("kobold-cell", make<CellDriver>);
    registerDriver("kobold-signal", make<SignalDriver>);
}

} // namespace lackmus::kobold
