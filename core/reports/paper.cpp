#include "core/reports/paper.h"

#include "core/base/files.h"
#include "core/base/format.h"
#include "core/base/tr.h"

#include <QAbstractTextDocumentLayout>
#include <QDir>
#include <QImageReader>
#include <QPainterPath>
#include <QTextDocument>
#include <QUrl>

namespace lackmus::reports {
namespace {

constexpr QRectF bodyArea(56, 42, 497, 748);
/// Text is laid out this much finer than a point, or its letters would stand unevenly.
constexpr double fineness = 8;

QString escaped(const QString& text)
{
    QStringList lines = text.split(u'\n');
    for (QString& line : lines)
        line = printable(line).toHtmlEscaped();
    return lines.join("<br>");
}

QString pixels(double points)
{
    return QString::number(qRound(points * fineness));
}

QFont fontOf(double points)
{
    QFont font;
    font.setPixelSize(qRound(points));
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing switches ligatures off, which would hide words from a search of the file.
    font.setLetterSpacing(QFont::PercentageSpacing, 100.5);
    return font;
}

QString styleSheet()
{
    return QString("h1 { font-size: %1px; margin: 0 } p { margin: %2px 0 } td, th { padding: %3px "
                   "%2px }"
                   "p.heading { font-size: %4px; font-weight: bold; margin-top: %4px }"
                   "th { background-color: #e4e8ec } td.name { color: #555 } td.even { "
                   "background-color: #f4f6f8 } td.value { padding-right: %4px }")
        .arg(pixels(17), pixels(3), pixels(1.5), pixels(10.5));
}

} // namespace

Html heading(const QString& text)
{
    return {"<p class=heading>" + escaped(text) + "</p>"};
}

Html paragraph(const QString& text, bool bold)
{
    return {QString(bold ? "<p><b>%1</b></p>" : "<p>%1</p>").arg(escaped(text))};
}

Html facts(const QList<std::pair<QString, QString>>& rows, int pairs)
{
    QString markup = "<table width=100% cellspacing=0>";
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const auto& [name, value] = rows[index];
        markup +=
            QString("%1<td class=name width=%2%>%3</td><td class=value width=%4%>%5</td>")
                .arg(index % pairs == 0 ? "<tr>" : "", QString::number(19), escaped(name),
                     QString::number(100 / pairs - 19), escaped(value.isEmpty() ? "–" : value));
    }
    return {markup + "</table>"};
}

Html table(const QStringList& titles, const QList<QStringList>& rows, const QList<int>& widths)
{
    QString markup = "<table width=100% cellspacing=0><thead><tr>";
    for (qsizetype column = 0; column < titles.size(); ++column)
        markup += QString("<th align=left width=%1%>%2</th>")
                      .arg(QString::number(widths.value(column, 100 / int(titles.size()))),
                           escaped(titles[column]));
    markup += "</tr></thead>";
    for (qsizetype row = 0; row < rows.size(); ++row) {
        markup += "<tr>";
        for (const QString& cell : rows[row])
            markup += (row % 2 == 1 ? "<td class=even>" : "<td>") + escaped(cell) + "</td>";
        markup += "</tr>";
    }
    return {markup + "</table>"};
}

Paper::Paper(Options options)
    : m_options(std::move(options))
    , m_writer(&m_content)
    , m_ruler(1, 1, QImage::Format_RGB32)
{
    m_content.open(QIODevice::WriteOnly);
    m_writer.setTitle(m_options.title);
    m_writer.setCreator("Lackmus " LACKMUS_VERSION);
    m_writer.setPageSize(QPageSize::A4);
    m_writer.setPageMargins({});
    m_writer.setResolution(72);
    beginPage();
}

void Paper::begin(Options options)
{
    endPage();
    m_options = std::move(options);
    m_page = m_pages = 1;
    beginPage();
}

void Paper::beginPage()
{
    if (m_options.dotsPerInch > 0) {
        if (m_painter.isActive())
            m_painter.end();
        QImage& picture = m_pictures.emplace_back(
            QPageSize(QPageSize::A4).sizePixels(m_options.dotsPerInch), QImage::Format_RGB32);
        picture.fill(Qt::white);
        m_painter.begin(&picture);
        m_painter.scale(m_options.dotsPerInch / 72.0, m_options.dotsPerInch / 72.0);
        m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    } else if (m_painter.isActive()) {
        m_writer.newPage();
    } else {
        m_painter.begin(&m_writer);
        m_painter.setRenderHint(QPainter::LosslessImageRendering);
    }
    m_painter.setFont(fontOf(8));
}

void Paper::layOut(QTextDocument& document, const Html& body, double width)
{
    // On a device of 96 dpi, a pixel of the style sheet is a pixel of the layout.
    m_ruler.setDotsPerMeterX(3780);
    m_ruler.setDotsPerMeterY(3780);
    document.documentLayout()->setPaintDevice(&m_ruler);
    document.setDocumentMargin(0);
    document.setDefaultFont(fontOf(8.5 * fineness));
    document.setDefaultStyleSheet(styleSheet());
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    document.setDefaultTextOption(option);

    QString logo;
    if (const QImage image = QImage::fromData(m_options.settings.logo, "PNG"); !image.isNull()) {
        const QSizeF size = QSizeF(image.size()).scaled(150, 56, Qt::KeepAspectRatio);
        document.addResource(QTextDocument::ImageResource, QUrl("logo"), image);
        logo = QString("<img src=logo width=%1 height=%2>")
                   .arg(pixels(size.width()), pixels(size.height()));
    }
    document.setHtml(QString("<table width=100% cellspacing=0><tr><td width=66%>%1</td><td "
                             "align=right>%2</td></tr></table>"
                             "<p style='font-size: %3px; font-weight: bold'>%4</p>%5")
                         .arg(escaped(m_options.settings.company), logo, pixels(17),
                              escaped(m_options.title), body.markup));
    document.setTextWidth(width * fineness);
}

std::optional<QRectF> Paper::fit(const Html& body, double reserved)
{
    QTextDocument document;
    layOut(document, body, bodyArea.width());
    double scale = 1;
    const auto height = [&] { return document.size().height() / fineness * scale; };
    while (height() > bodyArea.height() - reserved) {
        scale *= 0.96;
        if (scale < 0.8)
            return std::nullopt;
        document.setTextWidth(bodyArea.width() * fineness / scale);
    }
    m_painter.save();
    m_painter.translate(bodyArea.topLeft());
    m_painter.scale(scale / fineness, scale / fineness);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, Qt::black);
    document.documentLayout()->draw(&m_painter, context);
    m_painter.restore();
    return bodyArea.adjusted(0, height(), 0, 0);
}

void Paper::flow(const Html& body, double reserved)
{
    QTextDocument document;
    // An empty line of that height, which cannot be split.
    layOut(
        document,
        Html(body) << Html{QString("<p style='font-size: %1px'>&nbsp;</p>").arg(pixels(reserved))},
        bodyArea.width());
    const QSizeF page = bodyArea.size() * fineness;
    document.setPageSize(page);
    m_pages = document.pageCount();
    for (;; ++m_page) {
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, Qt::black);
        context.clip = {{0, (m_page - 1) * page.height()}, page};
        m_painter.save();
        m_painter.setClipRect(bodyArea);
        m_painter.translate(bodyArea.topLeft());
        m_painter.scale(1 / fineness, 1 / fineness);
        m_painter.translate(-context.clip.topLeft());
        document.documentLayout()->draw(&m_painter, context);
        m_painter.restore();
        if (m_page == m_pages)
            return;
        endPage();
        beginPage();
    }
}

void Paper::signHere(const QStringList& captions, const QString& ending)
{
    const double line = bodyArea.bottom() - (ending.isEmpty() ? 16 : 26);
    constexpr double gap = 24;
    const double width = (bodyArea.width() + gap) / double(captions.size()) - gap;
    m_painter.setPen({Qt::black, 0.5});
    m_painter.setFont(fontOf(8));
    QRectF place(bodyArea.left(), line + 2, width, 14);
    for (const QString& caption : captions) {
        m_painter.drawLine(QLineF(place.left(), line, place.right(), line));
        m_painter.drawText(place, m_painter.fontMetrics().elidedText(printable(caption),
                                                                     Qt::ElideRight, int(width)));
        place.translate(width + gap, 0);
    }
    m_painter.drawText(bodyArea, Qt::AlignHCenter | Qt::AlignBottom, ending);
}

void Paper::endPage()
{
    const QRectF foot(bodyArea.left(), bodyArea.bottom() + 12, bodyArea.width(), 14);
    m_painter.save();
    m_painter.setFont(fontOf(7));
    m_painter.setPen(QColor(0x55, 0x55, 0x55));
    m_painter.drawText(
        foot,
        m_options.footer + "  ·  Lackmus " LACKMUS_VERSION
            + (m_options.simulated ? "  ·  " + Tr::tr("SIMULATED DATA", m_options.in) : QString()));
    m_painter.drawText(foot, Qt::AlignRight,
                       Tr::tr("Page %1 of %2", m_options.in).arg(m_page).arg(m_pages));
    if (m_options.simulated || m_options.draft) {
        QFont font = fontOf(64);
        font.setBold(true);
        m_painter.setFont(font);
        m_painter.setPen(QColor(211, 47, 47, 64));
        m_painter.translate(bodyArea.center());
        m_painter.rotate(-55);
        m_painter.drawText(QRectF(-450, -60, 900, 120), Qt::AlignCenter,
                           m_options.simulated ? Tr::tr("SIMULATED DATA", m_options.in)
                                               : Tr::tr("DRAFT", m_options.in));
    }
    m_painter.restore();
}

QByteArray Paper::finish()
{
    endPage();
    m_painter.end();
    return m_content.data();
}

QList<QImage> Paper::finishPictures()
{
    endPage();
    m_painter.end();
    return m_pictures;
}

QString signatureOf(const QString& name, Language in)
{
    return name.isEmpty() ? Tr::tr("Signature", in) : Tr::tr("Signature: %1", in).arg(name);
}

Result<QByteArray> readLogo(const QString& path)
{
    return readFile(path, qint64{16} * 1024 * 1024)
        .and_then([&path](QByteArray bytes) -> Result<QByteArray> {
            QBuffer source(&bytes);
            QImageReader reader(&source);
            reader.setAutoTransform(true);
            if (const QSize size = reader.size();
                reader.format() == "svg" || size.width() > 900 || size.height() > 336)
                reader.setScaledSize(size.scaled(900, 336, Qt::KeepAspectRatio).expandedTo({1, 1}));
            const QImage image = reader.read();
            QBuffer png;
            if (image.isNull() || !image.save(&png, "PNG"))
                return fail(Cause::BadInput, cannotRead(path),
                            Tr::tr("It is not a picture, or it is damaged. Use a PNG or a JPEG."));
            return png.data();
        });
}

} // namespace lackmus::reports
