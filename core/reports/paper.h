#pragma once

#include "core/history/record_settings.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

class QTextDocument;

/// PDF reports. They need a QGuiApplication, for its fonts.
namespace lackmus::reports {

/// Markup in which all text has been escaped.
struct Html {
    QString markup;

    Html& operator<<(const Html& more)
    {
        markup += more.markup;
        return *this;
    }
};

Html heading(const QString& text);
Html paragraph(const QString& text, bool bold = false);
/// Names with their values, in `pairs` columns. One without a value gets a dash.
Html facts(const QList<std::pair<QString, QString>>& rows, int pairs);
/// `widths` are in percent.
Html table(const QStringList& titles, const QList<QStringList>& rows,
           const QList<int>& widths = {});

/// A4 pages, measured in points, with the letterhead and a footer. Simulated data is marked across
/// each.
class Paper
{
public:
    struct Options {
        QString title;
        RecordSettings settings;
        QString footer;
        bool simulated = false;
        bool draft = false; ///< It is marked so, like simulated data.
        Language in = Language::English;
        int dotsPerInch = 0; ///< For pictures of the pages, in place of a PDF.
    };

    explicit Paper(Options options);

    /// Begins another document in the same file, on a new page and with page numbers of its own.
    void begin(Options options);
    /// On one page, and smaller if it would not fit above `reserved`. Gives the room below it.
    /// Nothing, and nothing is drawn, if it would be too small to read.
    std::optional<QRectF> fit(const Html& body, double reserved);
    /// On as many pages as it takes, with `reserved` points left on the last.
    void flow(const Html& body, double reserved);
    /// At the foot of the page, in `signatureHeight`: a line for each caption, and below them the
    /// `ending`.
    void signHere(const QStringList& captions, const QString& ending = {});
    [[nodiscard]] QPainter& painter() { return m_painter; }
    QByteArray finish();
    QList<QImage> finishPictures();

    static constexpr double signatureHeight = 62;

private:
    void layOut(QTextDocument& document, const Html& body, double width);
    void beginPage();
    void endPage();

    Options m_options;
    int m_page = 1;
    int m_pages = 1;
    QBuffer m_content;
    QPdfWriter m_writer;
    QList<QImage> m_pictures;
    QPainter m_painter;
    QImage m_ruler;
};

/// "Signature: Müßig"
QString signatureOf(const QString& name, Language in);

/// Reads a picture, and gives it as a PNG of a size that suits the letterhead.
Result<QByteArray> readLogo(const QString& path);

} // namespace lackmus::reports
