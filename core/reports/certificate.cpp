#include "core/reports/certificate.h"

#include "core/base/format.h"
#include "core/base/tr.h"
#include "core/calibration/stability.h"
#include "core/history/ageing.h"
#include "core/reports/certificate_text.h"
#include "core/reports/figure.h"
#include <QCryptographicHash>

namespace lackmus::reports {
namespace {

QList<Figure> figuresFor(SensorHistory sensor, const Record& record, Language in)
{
    QList<Figure> figures;
    if (record.attempt && !record.attempt->points.value(0).curve.isEmpty()) {
        Figure& settling =
            figures.emplace_back(Figure{.title = Tr::tr("Settling", in) + " ("
                                                 + printable(signalUnitOf(*record.attempt)) + u')',
                                        .xUnit = "s",
                                        .leastHeight = 5});
        for (const CalibrationRun::Point& point : record.attempt->points) {
            const bool dashed = !settling.curves.isEmpty();
            QString name = formatMeasure(point.reference, in);
            for (const QList<QPointF>& part : unbrokenPartsOf(point.curve))
                settling.curves.append({.points = part,
                                        .dashed = dashed,
                                        .dotted = false,
                                        .name = std::exchange(name, {})});
        }
    }
    // A certificate says the same whenever it is printed.
    sensor.records.erase(sensor.records.begin(),
                         record.hasSoundDate()
                             ? std::ranges::find(sensor.records, record.id, &Record::id)
                             : sensor.records.end());
    for (const auto& [field, course] : {std::pair(&Coefficients::slope, slopeCourse(sensor)),
                                        {&Coefficients::zero, zeroCourse(sensor)},
                                        {&Coefficients::cell, cellCourse(sensor)}}) {
        if (!course.points.isEmpty())
            figures.append(
                {.title = nameOf(field, in) + " (" + printable(course.unit) + u')',
                 .xUnit = {},
                 .leastHeight = course.leastHeight(),
                 .curves = {{.points = course.points, .dashed = false, .dotted = true}}});
    }
    return figures.mid(0, 2);
}

Paper::Options optionsFor(const Certificate& certificate, Language in, int dotsPerInch)
{
    const std::optional<CertificateIssue>& issue = certificate.issue;
    return {.title = titleOf(certificate.record, in),
            .settings = certificate.settings,
            .footer = issue ? Tr::tr("Certificate %1", in).arg(printable(issue->number))
                            : Tr::tr("Draft, without a number", in),
            .simulated = certificate.sensor.device.simulated,
            .draft = !issue,
            .in = in,
            .dotsPerInch = dotsPerInch};
}

void draw(const Certificate& certificate, Language in, Paper& paper)
{
    const Html body = bodyOf(certificate, in);
    // The figures are the first to go where room is short.
    constexpr double figureHeight = 125;
    if (const std::optional<QRectF> rest = paper.fit(body, figureHeight + Paper::signatureHeight)) {
        QRectF area(rest->left(), rest->top() + 10, rest->width() / 2 - 6,
                    std::min(rest->height() - Paper::signatureHeight, 190.0) - 10);
        for (const Figure& figure : figuresFor(certificate.sensor, certificate.record, in)) {
            figure.paint(paper.painter(), area, in);
            area.moveRight(rest->right());
        }
    } else if (!paper.fit(body, Paper::signatureHeight)) {
        paper.flow(body, Paper::signatureHeight);
    }
    paper.signHere({Tr::tr("Place and date", in),
                    signatureOf(certificate.record.notes().technician, in),
                    Tr::tr("Authorised by: name, signature", in)},
                   Tr::tr("End of the certificate", in));
}

} // namespace

QString Certificate::fingerprint() const
{
    Certificate unnumbered = *this;
    unnumbered.issue.reset();
    const QString text = settings.company + u'\n' + titleOf(record, Language::English)
                         + bodyOf(unnumbered, Language::English).markup;
    return QCryptographicHash::hash(text.toUtf8() + settings.logo, QCryptographicHash::Sha256)
        .left(16)
        .toHex();
}

std::optional<CertificateIssue> Certificate::validIssue() const
{
    const QList<CertificateIssue> issued = unreplacedCertificates(record);
    return issued.size() == 1 && issued.last().fingerprint == fingerprint()
               ? std::optional(issued.last())
               : std::nullopt;
}

QByteArray Certificate::pdf(Language in) const
{
    Paper paper(optionsFor(*this, in, 0));
    draw(*this, in, paper);
    return paper.finish();
}

void Certificate::appendTo(Paper& paper, Language in) const
{
    paper.begin(optionsFor(*this, in, 0));
    draw(*this, in, paper);
}

QList<QImage> Certificate::pictures(Language in, int dotsPerInch) const
{
    Paper paper(optionsFor(*this, in, dotsPerInch));
    draw(*this, in, paper);
    return paper.finishPictures();
}

} // namespace lackmus::reports
