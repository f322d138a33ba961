#include "model/regression/linear_algebra.h"

#include "model/text/cancel.h"

#include <Eigen/QR>
#include <Eigen/SVD>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace thermobank {
namespace {

Eigen::Map<Eigen::MatrixXd> view(Matrix& matrix) {
    return {matrix.cells.data(), Eigen::Index(matrix.rows), Eigen::Index(matrix.columns)};
}

/// Scales each column to a largest entry of 1, and returns the factors.
Vector equilibrate(Matrix& matrix) {
    Vector factors(matrix.columns);
    for (size_t j = 0; j < matrix.columns; ++j) {
        auto column = view(matrix).col(Eigen::Index(j));
        const double largest = column.cwiseAbs().maxCoeff();
        factors[j] = std::isnormal(largest) ? 1 / largest : 1;
        column *= factors[j];
    }
    return factors;
}

/// Holds the unknowns whose bounds are equal, and ignores the other bounds.
Vector solveWithFixed(const Matrix& a, Vector b, const std::vector<Bounds>& bounds) {
    const auto isFree = [](const Bounds& interval) { return interval.lower != interval.upper; };
    if (std::ranges::all_of(bounds, isFree)) {
        return solveLeastSquares(a, b);
    }
    Matrix reduced(a.rows, std::ranges::count_if(bounds, isFree));
    for (size_t j = 0, next = 0; j < a.columns; ++j) {
        if (isFree(bounds[j])) {
            std::copy_n(&a.cells[j * a.rows], a.rows, &reduced(0, next++));
            continue;
        }
        for (size_t i = 0; i < a.rows; ++i) {
            b[i] -= a(i, j) * bounds[j].lower;
        }
    }
    const Vector solved = solveLeastSquares(std::move(reduced), b);
    Vector x(a.columns);
    for (size_t j = 0, next = 0; j < a.columns; ++j) {
        x[j] = isFree(bounds[j]) ? solved[next++] : bounds[j].lower;
    }
    return x;
}

double misfit(const Matrix& a, Vector b, const Vector& x) {
    for (size_t j = 0; j < a.columns; ++j) {
        for (size_t i = 0; i < a.rows; ++i) {
            b[i] -= a(i, j) * x[j];
        }
    }
    return sumOfSquares(b);
}

} // namespace

double sumOfSquares(const Vector& vector) {
    return std::inner_product(vector.begin(), vector.end(), vector.begin(), 0.0);
}

Vector solveLeastSquares(Matrix a, const Vector& b) {
    stopIfCancelled();
    if (a.columns == 0) {
        return {};
    }
    Vector x = equilibrate(a);
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> qr(view(a));
    const Eigen::VectorXd scaled = qr.solve(Eigen::Map<const Eigen::VectorXd>(b.data(), Eigen::Index(b.size())));
    for (size_t j = 0; j < x.size(); ++j) {
        x[j] *= scaled[Eigen::Index(j)];
    }
    return x;
}

Vector solveLeastSquares(const Matrix& a, const Vector& b, const std::vector<Bounds>& bounds) {
    // The problem is convex, so if the free optimum breaks bounds, one of those is active at the bounded optimum.
    const Vector free = solveWithFixed(a, b, bounds);
    Vector best = free;
    double bestMisfit = INFINITY;
    for (size_t j = 0; j < free.size(); ++j) {
        if (free[j] < bounds[j].lower || free[j] > bounds[j].upper) {
            auto tighter = bounds;
            tighter[j].lower = tighter[j].upper = std::clamp(free[j], bounds[j].lower, bounds[j].upper);
            const Vector candidate = solveLeastSquares(a, b, tighter);
            if (const double candidateMisfit = misfit(a, b, candidate); candidateMisfit < bestMisfit) {
                best = candidate;
                bestMisfit = candidateMisfit;
            }
        }
    }
    return best;
}

Matrix covarianceFactor(Matrix jacobian) {
    Matrix factor(jacobian.columns, jacobian.columns);
    if (jacobian.columns == 0) {
        return factor;
    }
    const Vector scales = equilibrate(jacobian);
    const Eigen::JacobiSVD<Eigen::MatrixXd> svd(view(jacobian), Eigen::ComputeFullV);
    const Eigen::VectorXd& singular = svd.singularValues();
    for (Eigen::Index k = 0; k < svd.cols(); ++k) {
        const double size = std::max(k < singular.size() ? singular[k] : 0, 1e-14 * singular[0]);
        for (Eigen::Index j = 0; j < svd.cols(); ++j) {
            factor(j, k) = scales[j] * svd.matrixV()(j, k) / size;
        }
    }
    return factor;
}

} // namespace thermobank
