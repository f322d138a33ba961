#include "views/estimation/structure_view.h"

#include "views/common/widgets.h"

#include <QPainter>

namespace thermobank {
namespace {

/// The atoms' places in a widget of this size, and the length of a bond there.
std::pair<QPolygonF, double> placeAtoms(const toolkit::Drawing& drawing, QSizeF size) {
    QPolygonF points;
    for (const toolkit::Atom& atom : drawing.atoms) {
        points << QPointF(atom.x, atom.y);
    }
    const QRectF bounds = points.boundingRect().adjusted(-1, -0.8, 1, 0.8);
    const double scale = std::min({size.width() / bounds.width(), size.height() / bounds.height(), 30.0});
    for (QPointF& point : points) {
        point = (point - bounds.center()) * scale + QPointF(size.width() / 2, size.height() / 2);
    }
    return {points, 1.5 * scale};
}

} // namespace

StructureView::StructureView(const QString& objectName) {
    named(this, objectName, Tr::tr("Structure"));
    setMinimumHeight(150);
}

void StructureView::setSmiles(const QString& smiles) {
    setDrawing(Molecule::drawingOf(smiles));
}

void StructureView::setDrawing(toolkit::Drawing drawing) {
    m_drawing = std::move(drawing);
    setMarks({}, {});
}

QImage StructureView::pictureOf(const QString& smiles) {
    constexpr int scale = 2;
    StructureView view({});
    view.setSmiles(smiles);
    view.setPalette(
        QPalette(Qt::black, Qt::white, Qt::white, Qt::black, Qt::gray, Qt::black, Qt::white, Qt::white, Qt::white));
    view.resize(750, 170);
    if (view.atomCount() == 0) {
        return {};
    }
    QImage picture(scale * view.size(), QImage::Format_RGB32);
    picture.setDevicePixelRatio(scale);
    view.render(&picture);
    picture.setDevicePixelRatio(1);
    return picture;
}

void StructureView::setMarks(std::vector<int> highlighted, std::vector<int> uncovered) {
    m_highlighted = std::move(highlighted);
    m_uncovered = std::move(uncovered);
    update();
}

QString StructureView::labelOf(int index) const {
    const toolkit::Atom& atom = m_drawing.atoms[index];
    const bool bonded = std::ranges::any_of(
        m_drawing.bonds, [index](const toolkit::Bond& bond) { return bond.from == index || bond.to == index; });
    if (atom.symbol == "C" && atom.charge == 0 && bonded && atomCount() > 3) {
        return {};
    }
    QString label = QString::fromStdString(atom.symbol) + (atom.hydrogens > 0 ? "H" : "");
    label += atom.hydrogens > 1 && atom.hydrogens < 10 ? QString(QChar(0x2080 + atom.hydrogens)) : QString();
    return label + QString(std::abs(atom.charge), atom.charge > 0 ? u'⁺' : u'⁻');
}

void StructureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), palette().base());
    const auto [points, bondLength] = placeAtoms(m_drawing, size());
    QFont letters = font();
    letters.setPixelSize(std::max(6, int(0.36 * bondLength)));
    painter.setFont(letters);
    const QColor red = severityColour(Severity::Error, palette());
    painter.setPen(Qt::NoPen);
    for (auto [atoms, colour] : {std::pair{&m_highlighted, palette().highlight().color()}, {&m_uncovered, red}}) {
        colour.setAlphaF(0.35F);
        painter.setBrush(colour);
        for (const int atom : *atoms) {
            painter.drawEllipse(points.value(atom), 0.36 * bondLength, 0.36 * bondLength);
        }
    }
    painter.setPen(QPen(palette().text(), 1.5, Qt::SolidLine, Qt::RoundCap));
    for (const toolkit::Bond& bond : m_drawing.bonds) {
        const QLineF whole(points[bond.from], points[bond.to]);
        const auto gap = [this](int atom) {
            if (labelOf(atom).isEmpty()) {
                return 0.0;
            }
            return labelOf(atom).size() == 1 ? 0.22 : 0.33;
        };
        const QLineF line(whole.pointAt(gap(bond.from)), whole.pointAt(1 - gap(bond.to)));
        const QPointF aside = 0.12 * QPointF(-whole.dy(), whole.dx());
        for (int i = 0; i < bond.order; ++i) {
            painter.drawLine(line.translated(aside * (i - (bond.order - 1) / 2.0)));
        }
    }
    const auto write = [&, length = bondLength](QPointF centre, const QString& text) {
        painter.drawText(QRectF(centre - QPointF(length, length), centre + QPointF(length, length)), Qt::AlignCenter,
                         text);
    };
    for (int atom = 0; atom < atomCount(); ++atom) {
        write(points[atom], labelOf(atom));
    }
    painter.setPen(red);
    for (const int atom : m_uncovered) {
        write(points.value(atom) + 0.4 * QPointF(bondLength, -bondLength), QString::number(atom + 1));
    }
}

} // namespace thermobank
