#include "views/common/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>
#include <QTextStream>

namespace thermobank {
namespace {

/// On a square of 24. M moves, L draws a line, C a curve and O a circle, each followed by its numbers.
const QHash<QString, QString>& iconShapes() {
    static const QHash<QString, QString> shapes{
        {"new", "M 10 3 L 17 7 L 17 11 M 12 18 L 10 19 L 3 15 L 3 7 L 10 3 M 18 14 L 18 22 M 14 18 L 22 18"},
        {"import", "M 4 15 L 4 20 L 20 20 L 20 15 M 12 3 L 12 15 M 7 10 L 12 15 L 17 10"},
        {"export", "M 4 15 L 4 20 L 20 20 L 20 15 M 12 15 L 12 3 M 7 8 L 12 3 L 17 8"},
        {"regression", "M 3 21 C 12 20 17 13 20 3 O 6 16 1.3 O 15 19 1.3 O 13 10 1.3 O 21 10 1.3"},
        {"pairRegression", "M 3 4 C 5 14 12 19 21 19 C 18 11 12 5 3 4 O 7 19 1.3 O 18 6 1.3"},
        {"plot", "M 3 3 L 3 21 L 21 21 M 6 17 C 12 16 16 12 19 4 M 6 9 C 10 8 16 12 21 16"},
        {"compare",
         "M 3 4 L 10 4 L 10 20 L 3 20 L 3 4 M 14 4 L 21 4 L 21 20 L 14 20 L 14 4 M 3 10 L 10 10 M 14 14 L 21 14"},
        {"assays", "M 8 6 C 8 1 16 1 16 6 L 16 19 C 16 23 8 23 8 19 L 8 6 M 8 8 L 21 8 M 8 12 L 21 12 M 8 16 L 21 16 M "
                   "2 18 L 8 18"},
        {"mixture", "M 8 3 L 16 3 M 10 3 L 10 9 L 4 19 L 5 21 L 19 21 L 20 19 L 14 9 L 14 3 M 7 15 L 17 15"},
        {"print", "M 5 2 L 15 2 L 20 7 L 20 22 L 5 22 L 5 2 M 9 10 L 16 10 M 9 14 L 16 14 M 9 18 L 13 18"},
        {"undo", "M 9 4 L 4 9 L 9 14 M 4 9 L 14 9 C 22 9 22 20 14 20 L 10 20"},
        {"redo", "M 15 4 L 20 9 L 15 14 M 20 9 L 10 9 C 2 9 2 20 10 20 L 14 20"},
        {"openJob", "M 3 5 L 9 5 L 11 8 L 21 8 L 21 19 L 3 19 L 3 5"},
        {"manual", "O 12 12 9.5 M 9 9.5 C 9 5.5 15 5.5 15 9.5 C 15 11.5 12 11.5 12 14 O 12 17.2 0.3"}};
    return shapes;
}

QPainterPath pathOf(QString shape) {
    QPainterPath path;
    QTextStream words(&shape);
    const auto point = [&words] {
        QPointF read;
        words >> read.rx() >> read.ry();
        return read;
    };
    while (!words.atEnd()) {
        QString step;
        words >> step;
        const QPointF first = point();
        if (step == "M") {
            path.moveTo(first);
        } else if (step == "L") {
            path.lineTo(first);
        } else if (step == "C") {
            const QPointF second = point();
            path.cubicTo(first, second, point());
        } else {
            double radius = 0;
            words >> radius;
            path.addEllipse(first, radius, radius);
        }
    }
    return path;
}

class LineIcon : public QIconEngine {
public:
    explicit LineIcon(QString shape) : m_shape(std::move(shape)) {}

    QIconEngine* clone() const override { return new LineIcon(m_shape); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 24.0, rect.height() / 24.0);
        painter->strokePath(pathOf(m_shape), QPen(ink, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QString m_shape;
};

} // namespace

QIcon iconOf(const QString& action) {
    return iconShapes().contains(action) ? QIcon(new LineIcon(iconShapes()[action])) : QIcon();
}

QColor originColour(Origin origin, const QPalette& palette) {
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    switch (origin) {
    case Origin::Published:
    case Origin::Derived:
        return QColor::fromRgb(dark ? 0x2FC79B : 0x00795A);
    case Origin::Estimated:
        return QColor::fromRgb(dark ? 0xE6A0C8 : 0xA0407A);
    default:
        return QColor::fromRgb(dark ? 0x56B4E9 : 0x0072B2);
    }
}

void drawOriginMark(QPainter& painter, QPointF centre, Origin origin, const QColor& colour) {
    constexpr double radius = 4;
    const QRectF box(centre - QPointF(radius, radius), centre + QPointF(radius, radius));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(origin == Origin::Estimated || origin == Origin::Derived ? QBrush() : QBrush(colour));
    if (origin == Origin::Fitted) {
        painter.drawPolygon(QPolygonF({{centre.x(), box.top()},
                                       {box.right(), centre.y()},
                                       {centre.x(), box.bottom()},
                                       {box.left(), centre.y()}}));
    } else if (origin == Origin::Entered) {
        painter.drawRect(box.adjusted(0.7, 0.7, -0.7, -0.7));
    } else {
        painter.drawEllipse(box);
    }
    if (origin == Origin::Derived) {
        painter.setBrush(colour);
        painter.drawPie(box, 90 * 16, 180 * 16);
    }
    painter.restore();
}

} // namespace thermobank
