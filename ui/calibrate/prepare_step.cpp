#include "ui/calibrate/prepare_step.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/advice.h"
#include "ui/calibrate/company_choice.h"
#include "ui/calibrate/method_choice.h"
#include "ui/calibrate/standard_choice.h"
#include "ui/calibrate/value_choice.h"
#include "ui/model/preferences.h"

#include "core/calibration/grab.h"
#include "core/workspace/round_guide.h"
#include "ui/history/point_dialog.h"
#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace lackmus::ui {
namespace {

constexpr std::array stableTimes{3s, 5s, 10s, 20s, 30s, 60s};

} // namespace

PrepareStep::PrepareStep(Workspace& workspace, OpenDevice& open)
    : m_open(open)
    , m_calibration(open.calibration)
    , m_form(new QFormLayout)
    , m_company(new CompanyChoice(workspace, open, this))
    , m_value(new ValueChoice(open))
    , m_current(new QWidget)
    , m_present(heading({}, 1))
    , m_age(label())
    , m_method(new MethodChoice)
    , m_standards(new StandardChoice)
    , m_measured(new QRadioButton(Tr::tr("Measured by the sensor")))
    , m_typed(new QRadioButton(Tr::tr("Typed:")))
    , m_temperature(new QLineEdit)
    , m_stableFor(new QComboBox)
    , m_limits(label())
    , m_tolerance(new QLineEdit)
    , m_notice(new Banner)
    , m_reminder(new Banner)
{
    fillStableTimes();
    m_tolerance->setObjectName("tolerance");
    m_tolerance->setMaximumWidth(260);
    auto* current = new QVBoxLayout(m_current);
    current->setContentsMargins({});
    current->setSpacing(2);
    current->addWidget(m_present);
    current->addWidget(m_age);
    m_form->setHorizontalSpacing(18);
    m_form->setVerticalSpacing(10);
    m_form->addRow(Tr::tr("Value"), m_value);
    m_form->addRow(Tr::tr("Present calibration"), m_current);
    m_form->addRow(Tr::tr("Method"), m_method);
    m_form->addRow(Tr::tr("Buffer set"), m_standards);
    m_form->addRow(Tr::tr("Temperature"), makeTemperatureRow());
    m_form->addRow(Tr::tr("Signal steady for"), m_stableFor);
    m_form->addRow(Tr::tr("Limits"), makeLimitsRow());
    m_form->addRow(Tr::tr("Tolerance"), m_tolerance);

    auto* top = new QHBoxLayout;
    top->addWidget(heading(Tr::tr("Prepare the calibration")), 1);
    top->addWidget(m_company);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(10);
    rows->addLayout(top);
    rows->addLayout(m_form);
    rows->addStretch();
    rows->addWidget(m_notice);
    rows->addWidget(m_reminder);
    m_reminder->present(Tone::Warning, Tr::tr("Secure the process first"),
                        advice::processWarning());

    connect(m_method, &MethodChoice::changed, this, [this] {
        showLimits();
        emit methodChanged();
    });
    connect(m_standards, &StandardChoice::changed, this, &PrepareStep::showNotice);
    connect(m_standards, &StandardChoice::bottlesChanged, this, &PrepareStep::present);
}

void PrepareStep::fillStableTimes()
{
    m_stableFor->setObjectName("stableFor");
    m_stableFor->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    for (const Duration time : stableTimes)
        m_stableFor->addItem(formatAge(time));
    m_stableFor->setCurrentText(formatAge(m_calibration.plan().stableFor));
    m_stableFor->setCurrentText(
        formatAge(1s * preferences::text(preferences::Key::StableFor).toInt()));
    connect(m_stableFor, &QComboBox::currentIndexChanged, this, [](int index) {
        preferences::setText(preferences::Key::StableFor,
                             QString::number(stableTimes.at(index).count()));
    });
}

QLayout* PrepareStep::makeTemperatureRow()
{
    auto* group = new QButtonGroup(this);
    group->addButton(m_measured);
    group->addButton(m_typed);
    m_measured->setChecked(true);
    m_temperature->setObjectName("temperature");
    m_temperature->setAccessibleName(Tr::tr("Temperature"));
    m_temperature->setMaximumWidth(80);
    connect(m_temperature, &QLineEdit::textEdited, this, [this] { m_typed->setChecked(true); });
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_measured);
    row->addSpacing(16);
    row->addWidget(m_typed);
    row->addWidget(m_temperature);
    row->addWidget(label("°C"), 1);
    return row;
}

QLayout* PrepareStep::makeLimitsRow()
{
    auto* change = new QPushButton(Tr::tr("Measuring point…"));
    connect(change, &QPushButton::clicked, this, [this] {
        if (const std::optional<MeasuringPoint>& point = m_open.keeper.point())
            (new PointDialog({.archive = m_open.archive,
                              .details = m_open.details,
                              .clock = m_open.device.clock()},
                             historyOf(m_open.device, m_calibration.sensor()), *point, this))
                ->open();
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_limits, 1);
    row->addWidget(change, 0, Qt::AlignTop);
    return row;
}

void PrepareStep::present()
{
    m_equipment = m_open.equipment();
    const SensorState& sensor = m_calibration.sensor();
    // These were meant for another value.
    if (std::exchange(m_shownFor, sensor.quantity) != sensor.quantity) {
        m_tolerance->clear();
        m_company->clear();
    }
    m_company->present();
    m_form->setRowVisible(m_value, m_value->present());
    m_present->setText(advice::coefficients(sensor.coefficients));
    m_age->setText(advice::age(sensor, m_calibration.device().clock().wallTime()));
    m_age->setVisible(!m_age->text().isEmpty());
    m_form->setRowVisible(m_current, !m_present->text().isEmpty());
    m_measured->setVisible(sensor.measuresTemperature);
    if (!sensor.measuresTemperature)
        m_typed->setChecked(true);
    m_method->present(sensor);
    m_standards->present(sensor, m_equipment.bottles, m_equipment.buffers);
    const Quantity& standards = sensor.quantity->standards();
    qobject_cast<QLabel*>(m_form->labelForField(m_standards))
        ->setText(&standards == &phQuantity() || &standards == &orpQuantity()
                      ? Tr::tr("Buffer set")
                      : Tr::tr("Standards"));
    // A controller has had a step of its own for that.
    m_reminder->setVisible(!sensor.doses);
    showLimits();
}

void PrepareStep::takeRound(const RoundGuide& guide)
{
    if (const std::optional<double> celsius = guide.round()->celsius;
        celsius && !m_calibration.sensor().measuresTemperature)
        m_temperature->setText(formatNumber(*celsius));
    m_company->take(guide.company());
}

bool PrepareStep::hasAllItNeeds() const
{
    return m_equipment.problems.isEmpty() && m_calibration.sensor().failures.isEmpty()
           && !m_form->isRowVisible(m_tolerance) && plan().value_or(Plan()).buffers.hasBuffers();
}

void PrepareStep::showLimits()
{
    const QString unit = m_calibration.sensor().referenceUnit(method());
    const RuleSet& rules = m_equipment.rules;
    const bool hasTolerance = rules.toleranceFor(unit) != Limit();
    const QString limits = hasTolerance
                               ? printable(rules.name.get()) + ": "
                                     + describeLimits(rules, {unit, rules.toleranceFor(unit)})
                               : Tr::tr("The rule set has no tolerance for this value.");
    m_limits->setText(m_open.keeper.point() ? limits : "…");
    m_tolerance->setPlaceholderText(Tr::tr("An amount, or a percentage such as 2 %"));
    m_form->setRowVisible(m_tolerance, !hasTolerance);
    showNotice();
}

void PrepareStep::showNotice()
{
    const SensorState& sensor = m_calibration.sensor();
    std::optional<GrabSample> sample = loadGrabSample(sensor.identity).value_or(std::nullopt);
    if (sample && isOutdated(*sample, sensor))
        sample.reset();
    Bottles expired = m_equipment.bottles;
    expired.removeIf(
        [&sensor, today = m_open.device.clock().wallTime().date()](const Bottle& bottle) {
            return bottle.unit != sensor.quantity->scale.unit || !bottle.isExpiredOn(today);
        });
    if (!sensor.failures.isEmpty()) {
        m_notice->present(Tone::Bad, {}, advice::failureWarning(sensor));
    } else if (!m_standards->problems().isEmpty()) {
        m_notice->present(Tone::Bad, Tr::tr("One of your buffer sets could not be loaded."),
                          m_standards->problems().first().text());
    } else if (!m_equipment.problems.isEmpty()) {
        m_notice->present(m_equipment.problems.first());
    } else if (sensor.obstacle) {
        m_notice->present(Tone::Info, sensor.obstacle->message, sensor.obstacle->advice);
    } else if (!expired.isEmpty() || sample) {
        m_notice->present(
            expired.isEmpty() ? Tone::Info : Tone::Warning, {},
            joinFilled({expired.isEmpty() ? QString()
                                          : Tr::tr("This bottle is past its use-by date: %1.")
                                                .arg(expired.first().describe()),
                        sample ? describe(*sample) + u' '
                                     + Tr::tr("Enter its laboratory value under “Grab sample…”.")
                               : QString()},
                       "\n"));
    } else if (const QString notice = m_calibration.noticeOn(method()); !notice.isEmpty()) {
        m_notice->present(Tone::Info, {}, notice);
    } else {
        m_notice->hide();
    }
}

Method PrepareStep::method() const
{
    return m_method->method();
}

Result<Plan> PrepareStep::plan() const
{
    Plan plan{method()};
    plan.isAtKeypad = plan.method == Method::Check;
    m_standards->addTo(plan);
    m_equipment.addTo(plan);
    plan.stableFor = stableTimes.at(m_stableFor->currentIndex());
    const bool isTyped = m_typed->isChecked() && !m_temperature->text().trimmed().isEmpty();
    // Where none is measured, the plan's own check knows whether one is needed.
    if (m_typed->isChecked() && !isTyped && m_calibration.sensor().measuresTemperature)
        return fail(Cause::BadInput, Tr::tr("Give the temperature of the buffers."));
    if (isTyped) {
        const Result<double> celsius = parseNumber(m_temperature->text());
        if (!celsius)
            return fail(celsius.error());
        plan.temperature = *celsius;
    }
    if (m_form->isRowVisible(m_tolerance) && !m_tolerance->text().trimmed().isEmpty()) {
        const Result<Limit> limit = parseTolerance(m_tolerance->text());
        if (!limit)
            return fail(limit.error());
        plan.tolerance = *limit;
    }
    return plan;
}

} // namespace lackmus::ui
