#pragma once

#include <cstddef>
#include <vector>

// The regression's only door to Eigen, whose headers are slow to compile.

namespace thermobank {

using Vector = std::vector<double>;

/// A dense matrix, stored by columns.
struct Matrix {
    Matrix(size_t rowCount, size_t columnCount) : rows(rowCount), columns(columnCount), cells(rows * columns) {}

    double& operator()(size_t row, size_t column) { return cells[column * rows + row]; }
    double operator()(size_t row, size_t column) const { return cells[column * rows + row]; }

    size_t rows;
    size_t columns;
    Vector cells;
};

struct Bounds {
    double lower = -1e300;
    double upper = 1e300;
};

double sumOfSquares(const Vector& vector);

/// The x that minimises |a x - b|, by pivoted QR on columns scaled to a largest entry of 1.
Vector solveLeastSquares(Matrix a, const Vector& b);
/// The same with each x inside its bounds; equal bounds fix it.
Vector solveLeastSquares(const Matrix& a, const Vector& b, const std::vector<Bounds>& bounds);

/// F with F F' = (J'J)^-1. A direction that J leaves undetermined gets a huge but finite variance.
Matrix covarianceFactor(Matrix jacobian);

} // namespace thermobank
