#include "model/exchange/ikc/names.h"
#include "model/exchange/ikc/reading.h"

#include "model/exchange/ikc/ikc.h"

// Constants, parameters and binary parameters.

namespace thermobank::ikc {
namespace {

struct ValueRow {
    const ConstantInfo* constant;
    QString set, cid, value, unit, error, errorUnit, quality, source;
};

Conversion unitOf(const QString& unit, const ConstantInfo& constant, const Component& component) {
    if (!unit.isEmpty() && !(unit == "-" && constant.quantity == Quantity::MolarMass)) {
        return conversion(unit, constant.quantity, component.molarMass(), UnitSyntax::Strict);
    }
    if (constant.quantity != Quantity::Number && constant.quantity != Quantity::MolarMass) {
        throw Refusal(
            formatted(Tr::tr("%1 has no unit. Give one, such as %2."), constant.name, exportUnit(constant.quantity)));
    }
    return {};
}

bool takeValue(Reading& reading, const Node& node, const ValueRow& row) {
    Component& component = reading.component(row.cid, node.line);
    if (row.value.isNull()) {
        return false;
    }
    const double number = fileNumber(row.value, node.line);
    if (row.constant == nullptr) {
        reading.warnKept(node, Tr::tr("there is no such constant here"));
        return true;
    }
    const std::optional<double> error =
        row.error.isNull() ? std::nullopt : std::optional(fileNumber(row.error, node.line));
    // The basic versions are read first. A set stands in for a missing one, and is kept under its name.
    const bool repeated = component.constants.contains(row.constant->key);
    const auto take = [&] {
        const Conversion scale = unitOf(row.unit, *row.constant, component);
        Constant constant{scale.toInternal(number), reading.provenance(row.quality, row.source, node.line)};
        if (error && row.errorUnit == "%") {
            constant.uncertainty = tidy(*error * std::abs(constant.value) / 100);
        } else if (error) {
            constant.uncertainty = tidy(
                *error * (row.errorUnit.isEmpty() ? scale : unitOf(row.errorUnit, *row.constant, component)).factor);
        }
        takeConstant(component, row.constant->key, constant, node.line, reading.diagnostics);
    };
    if (!repeated) {
        if (reading.keepsIfRefused(node, take)) {
            return true;
        }
    } else if (row.set.isNull()) {
        reading.diagnostics.warning(
            formatted(Tr::tr("%1: %2 is given again. The first value is used, and this one is left out."),
                      component.name, row.constant->name),
            {{}, node.line});
    }
    if (!row.set.isNull()) {
        reading.diagnostics.note(
            formatted(repeated ? Tr::tr("%1: %2 of set \"%3\" is kept as text, beside the value in use.")
                               : Tr::tr("%1: %2 is taken from set \"%3\", as there is no basic version."),
                      component.name, row.constant->name, row.set),
            {{}, node.line});
    }
    return !row.set.isNull();
}

bool isCalculatedWith(const QString& model) {
    return QStringList{"NRTL", "WILSON", "UNIQUAC", "PR", "RKS"}.contains(model);
}

/// A value that is not available is its partner's in a symmetric matrix, and else an absent term. Empty if neither is.
std::optional<std::pair<double, double>> binaryValues(Reading& reading, const Node& row) {
    const QString ij = row.fields[3];
    const QString ji = row.fields.value(4);
    if (ij.isNull() && ji.isNull()) {
        return std::nullopt;
    }
    if (!ij.isNull() && !ji.isNull()) {
        return {{fileNumber(ij, row.line), fileNumber(ji, row.line)}};
    }
    const double given = fileNumber(ij.isNull() ? ji : ij, row.line);
    if (QStringList{"ALPHA", "BETA", "K"}.contains(row.keyword())) {
        return {{given, given}};
    }
    reading.diagnostics.warning(Tr::tr("One value of this line is not available, and is taken as zero."),
                                {{}, row.line});
    return ij.isNull() ? std::pair(0.0, given) : std::pair(given, 0.0);
}

bool isForeignRow(Reading& reading, const Node& row, bool known, int fewestFields) {
    const bool foreign = row.isBlock || PrivateNames::has(reading.declared.keywords, row.keyword()) ||
                         PrivateNames::has(reading.declared.methods, row.keyword()) ||
                         (!known && row.fields.size() < fewestFields);
    if (foreign && !PrivateNames::has(reading.declared.methods, row.keyword())) {
        reading.warnIfUnknown(row);
    }
    return foreign;
}

} // namespace

bool readProperty(Reading& reading, const Node& row) {
    const bool own = row.keyword() == "TB-CONSTANT";
    const QStringList fields = own ? row.fields.mid(1) : row.fields;
    const ConstantInfo* constant = own ? findConstant(fields.value(0)) : constantNamed(fields.value(0));
    if (!own && isForeignRow(reading, row, constant != nullptr, 4)) {
        return true;
    }
    const auto field = [&](int i) { return fields.value(i); };
    return takeValue(reading, row,
                     {constant, field(1), field(2), field(3), field(4), field(5), field(6), field(7), field(8)});
}

bool readParameter(Reading& reading, const Node& row) {
    const auto field = [&](int i) { return row.fields.value(i); };
    const ConstantInfo* constant = constantNamed(field(0) + ' ' + field(1));
    return isForeignRow(reading, row, constant != nullptr, 5) ||
           takeValue(reading, row, {constant, field(2), field(3), field(4), field(5), {}, {}, field(6), field(7)});
}

bool readBinaries(Reading& reading, const Node& method) {
    const QString model = method.label().toUpper();
    if (model.isEmpty()) {
        throw Refusal(Tr::tr("METHOD has no name. Give one, such as NRTL."), {{}, method.line});
    }
    if (!isStandardMethod(model) && !PrivateNames::has(reading.declared.methods, model)) {
        reading.diagnostics.warning(
            formatted(
                Tr::tr(
                    "The method \"%1\" is not part of the format, nor declared in PRIVATE. Its parameters are stored."),
                excerpt(model)),
            {{}, method.line});
    }
    QMap<std::pair<int, int>, SharedData> pairs;
    StatementWriter others;
    QString source = reading.options.fileName;
    for (const Node& row : method.children) {
        if (row.keyword() == "SOURCE-KEY") {
            source = reading.provenance({}, row.label(), row.line).englishText();
        } else if (row.isBlock || row.keyword().startsWith("BOUNDS-") ||
                   PrivateNames::has(reading.declared.keywords, row.keyword()) || row.fields.size() < 4) {
            if (!row.keyword().startsWith("BOUNDS-")) {
                reading.warnIfUnknown(row);
            }
            writeNode(others, row);
        } else {
            if (row.fields.size() > 5) {
                throw Refusal(
                    Tr::tr(
                        "A binary parameter has a matrix, two components and two values, ij and ji. Correct the line."),
                    {{}, row.line});
            }
            const int i = reading.index(row.fields[1], row.line);
            const int j = reading.index(row.fields[2], row.line);
            const bool isComplete = !row.fields[3].isNull() && !row.fields.value(4).isNull();
            if (!isComplete && !isCalculatedWith(model)) { // Stored values could not say "not available".
                reading.warnKept(method, Tr::tr("some of its values are not available"));
                return true;
            }
            if (const auto values = binaryValues(reading, row)) {
                takeMatrix(pairs[std::minmax(i, j)], row.keyword(), i, j, *values, row.line);
            }
        }
    }
    for (auto pair = pairs.begin(); pair != pairs.end(); ++pair) {
        const auto [i, j] = pair.key();
        reading.collection.shared.push_back({{i + 1, j + 1},
                                             formatKey,
                                             model,
                                             method.fields.value(2).toUpper(),
                                             method.fields.value(3),
                                             pair->matrices,
                                             others.text(),
                                             {reading.cids[i], reading.cids[j]},
                                             source});
    }
    return pairs.isEmpty();
}

} // namespace thermobank::ikc
