#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

// CAPE-OPEN Thermo 1.0 over Thermobank's banks, as plain C++17 without COM. The manual's page cape-open.md lists the
// identifiers. An object serves one thread at a time.

namespace thermobank::cape_open {

// An empty string or array is the standard's UNDEFINED. Strings are UTF-8.
using CapeString = std::string;
using CapeArrayString = std::vector<std::string>;
using CapeArrayDouble = std::vector<double>;
using CapeArrayBoolean = std::vector<bool>;
using CapeVariant = std::variant<std::monostate, double, std::string>;
using CapeArrayVariant = std::vector<CapeVariant>;

class ECapeRoot : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// An unknown identifier, a basis that does not fit, or a wrong number of values.
class ECapeInvalidArgument : public ECapeRoot {
    using ECapeRoot::ECapeRoot;
};

/// A value that has not been set or calculated, or a phase that does not exist.
class ECapeThrmPropertyNotAvailable : public ECapeRoot {
    using ECapeRoot::ECapeRoot;
};

/// Missing data, two liquids, or no convergence.
class ECapeComputation : public ECapeRoot {
    using ECapeRoot::ECapeRoot;
};

class ICapeThermoMaterialObject {
public:
    virtual ~ICapeThermoMaterialObject() = default;

    virtual CapeArrayString ComponentIds() const = 0;
    virtual long GetNumComponents() const = 0;
    /// The phases that exist, without Overall.
    virtual CapeArrayString PhaseIds() const = 0;
    virtual CapeArrayVariant GetUniversalConstant(const CapeArrayString& props) const = 0;
    /// All compounds' values of the first constant, then of the second.
    virtual CapeArrayVariant GetComponentConstant(const CapeArrayString& props,
                                                  const CapeArrayString& compIds) const = 0;
    virtual void SetProp(const CapeString& property, const CapeString& phase, const CapeArrayString& compIds,
                         const CapeString& calcType, const CapeString& basis, const CapeArrayDouble& values) = 0;
    virtual CapeArrayDouble GetProp(const CapeString& property, const CapeString& phase, const CapeArrayString& compIds,
                                    const CapeString& calcType, const CapeString& basis) const = 0;
    virtual void CalcProp(const CapeArrayString& props, const CapeArrayString& phases, const CapeString& calcType) = 0;
    virtual void CalcEquilibrium(const CapeString& flashType, const CapeArrayString& props) = 0;
    virtual CapeArrayBoolean PropCheck(const CapeArrayString& props) const = 0;
    virtual CapeArrayString AvailableProps() const = 0;
    virtual CapeArrayString GetPropList() const = 0;
    /// Removing phaseFraction removes the phases.
    virtual void RemoveResults(const CapeArrayString& props) = 0;
    virtual std::shared_ptr<ICapeThermoMaterialObject> CreateMaterialObject() const = 0;
    virtual std::shared_ptr<ICapeThermoMaterialObject> Duplicate() const = 0;
};

class ICapeThermoMaterialTemplate {
public:
    virtual ~ICapeThermoMaterialTemplate() = default;

    virtual std::shared_ptr<ICapeThermoMaterialObject> CreateMaterialObject() const = 0;
    /// Each material object made from now on starts with this as an Overall property.
    virtual void SetProp(const CapeString& property, const CapeArrayDouble& values) = 0;
};

struct ComponentList {
    CapeArrayString compIds;
    CapeArrayString formulae;
    CapeArrayString names;
    CapeArrayDouble boilTemps; ///< NaN where there is none.
    CapeArrayDouble molwt;
    CapeArrayString casno;
};

class ICapeThermoPropertyPackage {
public:
    virtual ~ICapeThermoPropertyPackage() = default;

    virtual ComponentList GetComponentList() const = 0;
    virtual CapeArrayString GetPhaseList() const = 0;
    virtual CapeArrayString GetPropList() const = 0;
    virtual CapeArrayVariant GetUniversalConstant(const ICapeThermoMaterialObject& materialObject,
                                                  const CapeArrayString& props) const = 0;
    virtual CapeArrayVariant GetComponentConstant(const ICapeThermoMaterialObject& materialObject,
                                                  const CapeArrayString& props) const = 0;
    virtual void CalcProp(ICapeThermoMaterialObject& materialObject, const CapeArrayString& props,
                          const CapeArrayString& phases, const CapeString& calcType) = 0;
    virtual void CalcEquilibrium(ICapeThermoMaterialObject& materialObject, const CapeString& flashType,
                                 const CapeArrayString& props) = 0;
    virtual CapeArrayBoolean PropCheck(const ICapeThermoMaterialObject& materialObject,
                                       const CapeArrayString& props) const = 0;
    /// Not of the standard: what the package assumes, such as a missing kij, and what is doubtful about its last flash.
    virtual CapeArrayString GetWarnings() const = 0;
};

struct PropertyList {
    CapeArrayString flashTypes; ///< Only of an equilibrium server.
    CapeArrayString props;
    CapeArrayString phases;
    CapeArrayString calcTypes;
};

class ICapeThermoCalculationRoutine {
public:
    virtual ~ICapeThermoCalculationRoutine() = default;

    virtual void CalcProp(ICapeThermoMaterialObject& materialObject, const CapeArrayString& props,
                          const CapeArrayString& phases, const CapeString& calcType) = 0;
    virtual CapeArrayBoolean PropCheck(const ICapeThermoMaterialObject& materialObject,
                                       const CapeArrayString& props) const = 0;
    virtual PropertyList PropList() const = 0;
};

class ICapeThermoEquilibriumServer {
public:
    virtual ~ICapeThermoEquilibriumServer() = default;

    virtual void CalcEquilibrium(ICapeThermoMaterialObject& materialObject, const CapeString& flashType,
                                 const CapeArrayString& props) = 0;
    /// The first answer is for the flash type.
    virtual CapeArrayBoolean PropCheck(const ICapeThermoMaterialObject& materialObject, const CapeString& flashType,
                                       const CapeArrayString& props) const = 0;
    virtual PropertyList PropList() const = 0;
};

class ICapeThermoSystem {
public:
    virtual ~ICapeThermoSystem() = default;

    /// The names of the packages that are saved with the job.
    virtual CapeArrayString GetPropertyPackages() const = 0;
    virtual std::shared_ptr<ICapeThermoPropertyPackage>
    ResolvePropertyPackage(const CapeString& propertyPackage) const = 0;
    /// Not of the standard: a package that is not saved. Components and model are named as for `thermobank-cli flash`.
    virtual std::shared_ptr<ICapeThermoPropertyPackage> CreatePropertyPackage(const CapeArrayString& components,
                                                                              const CapeString& model) const = 0;
};

/// Empty folders are the programs' defaults. `poolFolder` may be the connection URI of a pool on PostgreSQL.
std::shared_ptr<ICapeThermoSystem> CreateThermoSystem(const CapeString& workFolder = {},
                                                      const CapeString& jobFolder = {},
                                                      const CapeString& poolFolder = {});
std::shared_ptr<ICapeThermoMaterialTemplate>
CreateMaterialTemplate(std::shared_ptr<ICapeThermoPropertyPackage> package);
std::shared_ptr<ICapeThermoCalculationRoutine>
CreateCalculationRoutine(std::shared_ptr<ICapeThermoPropertyPackage> package);
std::shared_ptr<ICapeThermoEquilibriumServer>
CreateEquilibriumServer(std::shared_ptr<ICapeThermoPropertyPackage> package);

} // namespace thermobank::cape_open
