#include "model/exchange/thermoml/elements.h"

#include "model/exchange/importing.h"
#include "model/units/formula.h"

namespace thermobank::thermoml {

QString citationOf(const XmlElement& citation) {
    const auto authors = citation.all("sAuthor");
    QString author = authors.empty() ? QString() : authors.front()->text.section('[', 0, 0);
    if (authors.size() > 1) {
        author += " et al.";
    }
    QStringList parts{author, QStringList{citation["sPubName"].text, citation["sVol"].text}.join(' ').trimmed(),
                      citation["sPage"].text, citation["yrPubYr"].text,
                      citation["sDOI"].exists() ? "doi:" + citation["sDOI"].text : QString()};
    parts.removeAll(QString());
    return parts.join(", ");
}

bool isSameCompound(const XmlElement& one, const XmlElement& other) {
    const auto numbers = [](const XmlElement& element) {
        return QStringList{element["nCompIndex"].text, element["RegNum"]["nOrgNum"].text,
                           element["RegNum"]["nCASRNum"].text};
    };
    const QStringList ours = numbers(one);
    const QStringList theirs = numbers(other);
    for (int i = 0; i < ours.size(); ++i) {
        if (!ours[i].isEmpty() && !theirs[i].isEmpty()) {
            return ours[i] == theirs[i];
        }
    }
    return ours == theirs;
}

double numberIn(const XmlElement& element) {
    return fileNumber(element.text, element.line);
}

Component compoundOf(const XmlElement& compound, Diagnostics& diagnostics) {
    Component component{.name = compound["sCommonName"].exists() ? compound["sCommonName"].text
                                                                 : compound["sFormulaMolec"].text,
                        .inchi = compound["sStandardInChI"].text};
    takeFormula(component, compound["sFormulaMolec"].text, compound.line, diagnostics);
    if (const QString cas = compound["RegNum"]["nCASRNum"].text; cas.size() > 4) {
        takeCasNumber(component, formatted("%1-%2-%3", cas.chopped(3), cas.right(3).left(2), cas.right(1)),
                      compound.line, diagnostics);
    }
    if (const Atoms atoms = atomsOf(component.chemicalFormula); !atoms.isEmpty()) {
        component.setConstant(key::molecularWeight,
                              {molarMassOf(atoms), Provenance::byStep(Origin::Derived, StepKind::FromFormula)});
    }
    return component;
}

} // namespace thermobank::thermoml
