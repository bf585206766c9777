#include "core/reports/certificate_text.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/misses.h"
#include "core/calibration/result_advice.h"
#include "core/calibration/uncertainty.h"
#include "core/history/due.h"
#include "core/history/record_text.h"

namespace lackmus::reports {
namespace {

/// Writes the sections, each of which may be empty.
class CertificateWriter
{
public:
    CertificateWriter(const Certificate& certificate, Language in)
        : m_certificate(certificate)
        , m_record(certificate.record)
        , m_run(m_record.attempt.value_or(CalibrationRun()))
        , m_proof(m_run.proof.value_or(Proof()))
        , m_in(in)
    {
    }

    [[nodiscard]] Html body() const
    {
        return particulars() << verdict() << asFound() << olderPoints() << adjustment() << asLeft()
                             << standards() << method() << remarks();
    }

private:
    [[nodiscard]] bool isAdjusted() const
    {
        return m_record.verdict() == Verdict::Stored || m_record.verdict() == Verdict::AtKeypad;
    }

    /// Null where Lackmus knows no arithmetic for it.
    [[nodiscard]] const Quantity* quantity() const
    {
        return quantityWithUnit(m_proof.tolerance.unit,
                                m_proof.goesByReadings ? m_proof.band.unit : QString());
    }

    [[nodiscard]] Html particulars() const
    {
        const SensorHistory& sensor = m_certificate.sensor;
        const MeasuringPoint& point = sensor.pointOf(m_record);
        const CertificateIssue issue = m_certificate.issue.value_or(CertificateIssue());
        const QString number = issue.number.isEmpty()
                                   ? QString()
                                   : Tr::tr("%1, revision %2", m_in)
                                         .arg(issue.number, QString::number(issue.revision));
        Html html = facts({{Tr::tr("Certificate", m_in), number},
                           {Tr::tr("Issued on", m_in),
                            issue.time.isValid() ? formatDate(issue.time.date(), m_in) : QString()},
                           {Tr::tr("Customer", m_in), point.customer},
                           {Tr::tr("Site", m_in), point.site},
                           {Tr::tr("Measuring point", m_in),
                            point.name.isEmpty() ? m_record.measuringPoint : point.name},
                           {Tr::tr("Tag", m_in), m_record.tag},
                           {Tr::tr("Device", m_in), sensor.type.get(m_in)},
                           {Tr::tr("Serial number", m_in), sensor.device.serialNumber},
                           {Tr::tr("Method", m_in), describeType(m_record, m_in)},
                           {Tr::tr("Carried out", m_in), describeTime(m_record, m_in)},
                           {Tr::tr("Technician", m_in), m_run.notes.technician},
                           {Tr::tr("Record", m_in), m_record.number()}},
                          2);
        if (!issue.replaces.isEmpty())
            html << paragraph(Tr::tr("It replaces the certificate %1.", m_in).arg(issue.replaces),
                              true);
        return html;
    }

    [[nodiscard]] QString fate() const
    {
        if (!m_record.attempt)
            return Tr::tr("This entry was read from the sensor's logbook. Lackmus did not witness "
                          "the calibration.",
                          m_in);
        switch (m_record.verdict()) {
        case Verdict::Resolved:
            return Tr::tr("An unfinished adjustment was ended with these values in the device. No "
                          "reading was taken.",
                          m_in);
        case Verdict::Stored:
            if (m_proof.goesByReadings && m_run.before == m_run.after)
                return Tr::tr(
                    "The values that Lackmus calculated were those that the device held already.",
                    m_in);
            return m_proof.goesByReadings
                       ? Tr::tr("Lackmus calculated the new values, wrote them and read them back.",
                                m_in)
                       : Tr::tr("The sensor has stored this calibration. It was read back.", m_in);
        case Verdict::Unproved:
            return advice::headline(Outcome::State::Unproved, m_in);
        case Verdict::Mixed:
            return advice::headline(Outcome::State::Mixed, m_in);
        case Verdict::AtKeypad:
            return Tr::tr("The technician adjusted the device at its keypad, between the two "
                          "checks. Lackmus did not witness that.",
                          m_in);
        case Verdict::Unconfirmed:
            return Tr::tr("The sensor did not confirm that it stored this calibration.", m_in);
        case Verdict::Checked:
        case Verdict::LeftAsFound:
            return Tr::tr("The sensor was not adjusted.", m_in);
        case Verdict::Discarded:
        case Verdict::Rejected:
        case Verdict::Aborted:
            break;
        }
        return nameOf(m_record.verdict(), m_in) + ". "
               + Tr::tr("Nothing was stored. The sensor keeps its old calibration.", m_in);
    }

    /// As the due list has it, which goes by the measuring point's rule set.
    [[nodiscard]] QString nextDue(const Judgement& judgement) const
    {
        const RuleSet& rules = m_certificate.rules;
        if (judgement.hasFailed() || m_record.cautions().contains(Caution::EarlierMiss))
            return Tr::tr("at once", m_in);
        if (judge({.rules = rules, .coefficients = m_record.coefficients()}).hasFailed())
            return Tr::tr("at once, by the measuring point's rule set “%1”", m_in)
                .arg(rules.name.get(m_in));
        return m_record.hasSoundDate() && isProof(m_record)
                   ? formatDate(m_record.measuredAt().date().addDays(rules.intervalDays), m_in)
                   : QString();
    }

    [[nodiscard]] Html verdict() const
    {
        const std::optional<Evidence> evidence = m_record.evidence(m_certificate.rules);
        Html html;
        if (evidence) {
            const Judgement judgement = judge(*evidence);
            const bool wasOff =
                isAdjusted() && m_proof.tolerance.judge(m_proof.asFound) == Conformity::Failed;

            html << heading(Tr::tr("Verdict", m_in) + ": " + nameOf(judgement.conformity, m_in))
                 << paragraph(
                        joinFilled({explain(*evidence, m_in),
                                    wasOff ? Tr::tr("As found: outside the tolerance of %1.", m_in)
                                                 .arg(m_proof.tolerance.describe(m_in))
                                           : QString(),
                                    fate()},
                                   " "),
                        judgement.hasFailed())
                 << facts({{Tr::tr("Limits", m_in),
                            nameOfLimits(*evidence, m_in) + ": " + describeLimits(*evidence, m_in)},
                           {Tr::tr("Next due", m_in), nextDue(judgement)}},
                          1);
        } else {
            html << heading(Tr::tr("Result", m_in)) << paragraph(fate(), true);
        }
        const QStringList warnings =
            describe(m_record.cautions(), m_in)

            << (m_record.isMisdated
                    ? Tr::tr("Its date does not fit the order of the sensor's calibrations.", m_in)
                    : QString())
            << (m_certificate.sensor.hasRecentDamage
                    ? Tr::tr("The history is damaged, and may lack a later calibration or its "
                             "cautions.",
                             m_in)
                    : QString())
            << describe(m_run.reason, m_in);
        if (const QString text = joinFilled(warnings, " "); !text.isEmpty())
            html << paragraph(Tr::tr("Cautions", m_in) + ": " + text, true);
        return html;
    }

    /// Rounded up, as an uncertainty is.
    [[nodiscard]] QString formatUncertainty(std::optional<double> value, double near) const
    {
        const int decimals = decimalsOf(m_proof.tolerance.unit, near);
        const double steps = std::pow(10.0, decimals);
        return value ? formatNumber(std::ceil(*value * steps - 1e-6) / steps, decimals, m_in) : "–";
    }

    [[nodiscard]] Html readings(const QList<Point>& points, const Tolerance& tolerance,
                                const Coefficients& coefficients) const
    {
        const Quantity* quantity = this->quantity();
        QList<QStringList> rows;
        for (const Point& point : points) {
            const Reference& reference = point.reference;
            QString name = m_proof.grab && &points == &m_proof.asFound ? Tr::tr("Sample", m_in)
                                                                       : Tr::tr("typed", m_in);
            if (m_proof.instrument)
                name = Tr::tr("Instrument", m_in);
            else if (reference.bottle)
                name = reference.bottle->name(m_in);
            else if (reference.nominal && quantity != nullptr)
                name = nameOfStandard(*quantity, *reference.nominal, m_in);
            QStringList& row =
                rows.emplace_back(QStringList(name) + readingCells(point, tolerance, m_in));
            const bool known = quantity != nullptr && point.reading;
            row.insert(row.size() - 1, formatUncertainty(known ? uncertaintyOfDeviation(
                                                                     *quantity, coefficients, point)
                                                               : std::nullopt,
                                                         reference.value));
        }
        QStringList titles = QStringList(Tr::tr("Standard", m_in)) + readingTitles(m_in);
        titles.insert(titles.size() - 1, "U");
        return table(titles, rows, {14, 15, 16, 15, 16, 9, 15});
    }

    [[nodiscard]] Html asFound() const
    {
        if (!m_run.proof || m_proof.asFound.isEmpty())
            return {};
        Html html = heading(Tr::tr("As found", m_in))
                    << readings(m_proof.asFound, m_proof.tolerance, m_run.before);
        if (const auto& grab = m_proof.grab)
            html << facts({{Tr::tr("Sample taken", m_in), formatTime(grab->time, m_in)},
                           {Tr::tr("Reference instrument", m_in), grab->instrument}},
                          2);
        if (m_proof.instrument)
            html << facts({{Tr::tr("Reference instrument", m_in), *m_proof.instrument}}, 1);
        return html;
    }

    /// For records that have no readings of the device's own.
    [[nodiscard]] Html olderPoints() const
    {
        if (!m_record.attempt && m_record.entry)
            return heading(Tr::tr("Buffers", m_in)) << facts(
                       {{Tr::tr("Reference", m_in), describeReferences(m_record, m_in)},
                        {Tr::tr("Temperature", m_in), describeTemperatures(*m_record.entry, m_in)}},
                       2);
        if (m_run.proof)
            return {};
        QList<QStringList> rows;
        for (const CalibrationRun::Point& point : m_run.points)
            rows.append(
                {point.buffer.value ? formatMeasure(point.buffer, m_in) : Tr::tr("typed", m_in),
                 formatMeasure(point.reference, m_in),
                 formatMeasure({point.signal.celsius, "°C"}, m_in),
                 formatMeasure({point.signal.value, signalUnitOf(m_run)}, m_in),
                 formatMeasure(point.before, m_in)});
        return heading(Tr::tr("Buffers", m_in)) << table(
                   {Tr::tr("Buffer", m_in), Tr::tr("Reference", m_in), Tr::tr("Temperature", m_in),
                    Tr::tr("Signal", m_in), Tr::tr("Before (calculated)", m_in)},
                   rows);
    }

    [[nodiscard]] Html coefficientTable(const QList<std::pair<QString, Coefficients>>& sets) const
    {
        const QList<Coefficients::Field> fields =
            m_proof.goesByReadings ? fieldsToShow(m_run.before, m_record.coefficients())
                                   : QList{&Coefficients::zero, &Coefficients::slope};
        const bool hasOffset = offsetOf(m_record.coefficients()).has_value();
        QStringList titles{QString()};
        for (const Coefficients::Field field : fields)
            titles << nameOf(field, m_in);
        if (hasOffset)
            titles.insert(2, Tr::tr("Signal in pH 7", m_in));
        QList<QStringList> rows;
        for (const auto& [name, coefficients] : sets) {
            QStringList& row = rows.emplace_back(name);
            for (const Coefficients::Field field : fields)
                row << formatMeasure(coefficients.*field, m_in);
            if (hasOffset)
                row.insert(2, formatMeasure({offsetOf(coefficients), "mV"}, m_in));
        }
        return table(titles, rows);
    }

    [[nodiscard]] Html adjustment() const
    {
        if (m_proof.goesByReadings && fieldsToShow(m_run.before).isEmpty())
            return {};
        const Verdict ending = m_record.verdict();
        const bool changes = isAdjusted() || m_record.leftInDevice().size() > 1;
        QList<std::pair<QString, Coefficients>> sets;
        if (m_record.attempt)
            sets.append(
                {changes ? Tr::tr("Before", m_in) : Tr::tr("In the sensor", m_in), m_run.before});
        Coefficients found = m_record.coefficients();
        // One point shows no slope.
        if (!isAdjusted() && m_record.layout() != Layout::PhTwoPoint
            && m_record.layout() != Layout::OrpTwoPoint)
            found.slope = found.alkalineSlope = {};
        if (ending != Verdict::Checked && ending != Verdict::Resolved)
            sets.append({isAdjusted() ? Tr::tr("After", m_in) : Tr::tr("Measured", m_in), found});
        const std::optional<Duration> response = m_run.responseTime();
        const QStringList more{
            m_record.isCheck() || m_proof.goesByReadings
                ? QString()
                : Tr::tr("The sensor's rating: %1", m_in).arg(describeRating(m_record, m_in)),
            response ? Tr::tr("Response time (t90)", m_in) + ": "
                           + formatQuantity(toSeconds(*response), 1, "s", m_in)
                     : QString()};
        const QString title = m_run.before.cell.value ? Tr::tr("Cell constant", m_in)
                                                      : Tr::tr("Zero point and slope", m_in);
        return heading(changes ? Tr::tr("Adjustment", m_in) : title)
               << coefficientTable(sets) << paragraph(joinFilled(more, "  ·  "));
    }

    [[nodiscard]] bool wasAdjustedIn(const Point& point) const
    {
        return !m_proof.grab && !m_record.isCheck()
               && std::ranges::any_of(m_proof.asFound, [&](const Point& used) {
                      return isSameStandard(m_proof.tolerance.unit, used.reference.value,
                                            point.reference.value);
                  });
    }

    [[nodiscard]] Html asLeft() const
    {
        if (!isAdjusted() && m_run.asLeft.isEmpty())
            return {};
        if (m_run.asLeft.isEmpty())
            return heading(Tr::tr("As left", m_in)) << paragraph(
                       m_record.attempt ? Tr::tr("No reading was taken after the adjustment.", m_in)
                                        : Tr::tr("No reading is known.", m_in));
        Html html;
        for (const CheckAsLeft& check : m_run.asLeft) {
            html << heading(
                Tr::tr("As left", m_in)
                + (m_run.asLeft.size() > 1 ? ", " + formatTime(check.time, m_in) : QString()))
                 << readings(check.points, check.tolerance,
                             check.afterKeypad.value_or(m_run.after));
            if (!check.isComplete)
                html << paragraph(Tr::tr("The check was not finished.", m_in));
            if (isAdjusted() && !check.points.isEmpty()
                && std::ranges::all_of(check.points,
                                       [this](const Point& point) { return wasAdjustedIn(point); }))
                html << paragraph(Tr::tr("The sensor was adjusted in this standard, so the check "
                                         "shows only that it repeats.",
                                         m_in));
        }
        return html;
    }

    [[nodiscard]] Html standards() const
    {
        if (!m_record.attempt)
            return {};
        QList<QStringList> rows;
        const auto orDash = [](const QString& text) {
            return text.isEmpty() ? QString("–") : text;
        };
        for (const Bottle& bottle : bottlesOf(m_record)) {
            const QString useBy = orDash(formatDate(bottle.useBy, m_in));
            rows.append({bottle.name(m_in), orDash(bottle.maker), orDash(bottle.lot),
                         bottle.isExpiredOn(m_run.time.date())
                             ? Tr::tr("%1, expired", m_in).arg(useBy)
                             : useBy,
                         orDash(bottle.certificate),
                         bottle.uncertainty ? formatNumber(*bottle.uncertainty, -1, m_in) : "–"});
        }
        Html html;
        if (!rows.isEmpty())
            html << table({Tr::tr("Standard", m_in), Tr::tr("Maker", m_in), Tr::tr("Lot", m_in),
                           Tr::tr("Use by", m_in), Tr::tr("Traceable by certificate", m_in), "U"},
                          rows, {12, 19, 15, 20, 26, 8});
        if (!m_proof.grab && !m_proof.instrument
            && (rows.isEmpty() || !m_run.notes.lot.isEmpty() || m_run.notes.expiry.isValid()))
            html << facts({{Tr::tr("Lot", m_in), m_run.notes.lot},
                           {Tr::tr("Use by", m_in), formatDate(m_run.notes.expiry, m_in)}},
                          2);
        if (!m_run.bufferSet.isEmpty())
            html << facts({{Tr::tr("Buffer set", m_in), m_run.bufferSet.get(m_in)}}, 1);
        return html.markup.isEmpty() ? html : heading(Tr::tr("Standards", m_in)) << html;
    }

    /// At the adjustment's own standards, and as far beyond the higher one as they lie apart.
    [[nodiscard]] QString uncertaintyAfterAdjusting() const
    {
        const Quantity* quantity = this->quantity();
        if (quantity == nullptr || m_record.verdict() != Verdict::Stored
            || m_proof.asFound.isEmpty() || m_record.conformity({}) == Conformity::Failed)
            return {};
        QList<double> values;
        for (const Point& point : m_proof.asFound)
            values << point.reference.value;
        std::ranges::sort(values);
        if (const double beyond = 2 * values.last() - values.first();
            values.size() > 1 && quantity->scale.range.contains(beyond))
            values << beyond;
        QStringList parts;
        for (const double value : std::as_const(values)) {
            if (const auto found =
                    uncertaintyOfReading(*quantity, m_run.after, m_proof.asFound, value))
                parts << Tr::tr("%1 at %2", m_in)
                             .arg(formatUncertainty(found, value),
                                  formatMeasure({value, quantity->scale.unit}, m_in));
        }
        return parts.isEmpty() ? QString()
                               : Tr::tr("After the adjustment, a reading has U = %1.", m_in)
                                     .arg(parts.join("; "));
    }

    [[nodiscard]] Html method() const
    {
        QStringList parts;
        if (m_run.proof && !m_proof.grab)
            parts << Tr::tr("Each reading is the sensor's own. The settling rule: the signal stays "
                            "within %1 for %2, and its course shows no more drift than that.",
                            m_in)
                         .arg(m_proof.isBandInPercent
                                  ? formatQuantity(m_proof.band.value.value_or(0), -1, "%", m_in)
                                  : formatMeasure(m_proof.band, m_in),
                              formatQuantity(toSeconds(m_proof.stableFor), -1, "s", m_in));
        if (m_run.proof)
            parts << Tr::tr("A deviation passes if it is within the tolerance; the uncertainty is "
                            "not taken off.",
                            m_in);
        parts << m_record.evidence(m_certificate.rules).value_or(Evidence()).rules.remark.get(m_in);
        const Bottles bottles = bottlesOf(m_record);
        const QString uncertainty =
            std::ranges::any_of(bottles,
                                [](const Bottle& bottle) { return bottle.uncertainty.has_value(); })
                ? Tr::tr("U is the expanded uncertainty (k = 2, about 95 %). It covers the "
                         "standards, the scatter and drift of the signal, the resolution, and ±%1 "
                         "K in the standard's temperature. It leaves out the junction potential in "
                         "the process.",
                         m_in)
                      .arg(formatNumber(temperatureLimit, -1, m_in))
                : Tr::tr("No uncertainty is given, since that of the reference is not known.",
                         m_in);
        return heading(Tr::tr("Method and uncertainty", m_in))
               << paragraph(joinFilled(parts << uncertainty << uncertaintyAfterAdjusting(), " "));
    }

    [[nodiscard]] Html remarks() const
    {
        Html html;
        if (!m_run.notes.note.isEmpty())
            html << paragraph(Tr::tr("Note", m_in) + ": " + m_run.notes.note.simplified());
        const QList<CertificateIssue>& issued = m_record.certificates;
        const auto isAfterIssue = [&issued](const Revision& revision) {
            return !issued.isEmpty() && revision.author.time > issued.first().time;
        };
        QStringList changes;
        for (const Revision& revision : m_run.revisions) {
            // Filling in what was empty hides nothing, as long as there is no certificate.
            if (!revision.before.isEmpty() || isAfterIssue(revision))
                changes << describe(revision, m_in);
        }
        for (const Revision& revision : m_certificate.sensor.pointOf(m_record).revisions) {
            if (isAfterIssue(revision))
                changes << describe(revision, m_in);
        }
        if (!changes.isEmpty())
            html << heading(Tr::tr("Changes", m_in)) << paragraph(changes.join(u'\n'));
        return html << paragraph(Tr::tr("The results hold for this item only, at the time of the "
                                        "work. This certificate claims no accreditation.",
                                        m_in));
    }

    const Certificate& m_certificate;
    const Record& m_record;
    CalibrationRun m_run;
    Proof m_proof;
    Language m_in;
};

} // namespace

QString titleOf(const Record& record, Language in)
{
    if (record.verdict() == Verdict::Stored || record.verdict() == Verdict::AtKeypad)
        return Tr::tr("Calibration certificate", in);
    return record.evidence({}) ? Tr::tr("Check certificate", in)
                               : Tr::tr("Record of a calibration attempt", in);
}

Html bodyOf(const Certificate& certificate, Language in)
{
    return CertificateWriter(certificate, in).body();
}

} // namespace lackmus::reports
