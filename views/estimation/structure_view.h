#pragma once

#include "model/estimation/molecule.h"

#include <QWidget>

namespace thermobank {

/// A skeletal formula.
class StructureView : public QWidget {
public:
    explicit StructureView(const QString& objectName);

    /// What cannot be read leaves the view empty.
    void setSmiles(const QString& smiles);
    void setDrawing(toolkit::Drawing drawing);
    /// Dark on white, whatever the palette.
    static QImage pictureOf(const QString& smiles);
    /// Uncovered atoms are marked in red, with their numbers.
    void setMarks(std::vector<int> highlighted, std::vector<int> uncovered);

    int atomCount() const { return int(m_drawing.atoms.size()); }
    const std::vector<int>& highlighted() const { return m_highlighted; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString labelOf(int index) const;

    toolkit::Drawing m_drawing;
    std::vector<int> m_highlighted;
    std::vector<int> m_uncovered;
};

} // namespace thermobank
