#include "app/cape_open/identifiers.h"
#include "app/cape_open/property_package.h"
#include "model/bank/databank.h"
#include "model/text/installed_file.h"

#include <QFileInfo>

#include <mutex>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace thermobank::cape_open {
namespace {

/// The folder of this library. The program that uses it may stand anywhere.
QString libraryFolder() {
    static const char anchor = 0;
#ifdef _WIN32
    HMODULE module = nullptr;
    std::array<wchar_t, MAX_PATH> path{};
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT, &anchor,
                       &module);
    GetModuleFileNameW(module, path.data(), MAX_PATH);
    return QFileInfo(QString::fromWCharArray(path.data())).canonicalPath();
#else
    Dl_info place{};
    return dladdr(&anchor, &place) != 0 ? QFileInfo(QFile::decodeName(place.dli_fname)).canonicalPath() : QString();
#endif
}

/// The banks are open only during a call, so a package is as they were when it was resolved.
class ThermoSystem : public ICapeThermoSystem {
public:
    explicit ThermoSystem(Folders folders) : m_folders(std::move(folders)) {}

    CapeArrayString GetPropertyPackages() const override {
        CapeArrayString names;
        for (const Package& package : translated<ECapeRoot>([this] { return Databank(m_folders).packages(); })) {
            names.push_back(package.name.toStdString());
        }
        return names;
    }

    std::shared_ptr<ICapeThermoPropertyPackage>
    ResolvePropertyPackage(const CapeString& propertyPackage) const override {
        return build(
            [&](const Databank& databank) { return databank.package(QString::fromStdString(propertyPackage)); });
    }

    std::shared_ptr<ICapeThermoPropertyPackage> CreatePropertyPackage(const CapeArrayString& components,
                                                                      const CapeString& model) const override {
        return build([&](const Databank& databank) {
            Package package;
            package.setModel(folded(model));
            for (const CapeString& name : components) {
                const Component component = databank.load(databank.resolve(QString::fromStdString(name)));
                package.members.push_back({component.id, component.name});
            }
            return package;
        });
    }

private:
    std::shared_ptr<ICapeThermoPropertyPackage> build(const std::function<Package(const Databank&)>& choose) const {
        const Databank databank(m_folders);
        const Package package = translated<ECapeInvalidArgument>([&] { return choose(databank); });
        // A bank's binary parameters go before the standard ones, and a simulator would see no warning that they are
        // missing.
        translated<ECapeComputation>([&] { databank.requireAllBanks(); });
        return translated<ECapeComputation>(
            [&] { return makePropertyPackage(package, databank.mixtureData(package)); });
    }

    Folders m_folders;
};

/// A package's calculations, as the two lesser kinds of component.
class PackageServer : public ICapeThermoCalculationRoutine, public ICapeThermoEquilibriumServer {
public:
    PackageServer(std::shared_ptr<ICapeThermoPropertyPackage> package, CapeArrayString flashes)
        : m_package(std::move(package)), m_flashes(std::move(flashes)) {}

    void CalcProp(ICapeThermoMaterialObject& materialObject, const CapeArrayString& props,
                  const CapeArrayString& phases, const CapeString& calcType) override {
        m_package->CalcProp(materialObject, props, phases, calcType);
    }
    void CalcEquilibrium(ICapeThermoMaterialObject& materialObject, const CapeString& flashType,
                         const CapeArrayString& props) override {
        m_package->CalcEquilibrium(materialObject, flashType, props);
    }
    CapeArrayBoolean PropCheck(const ICapeThermoMaterialObject& materialObject,
                               const CapeArrayString& props) const override {
        return m_package->PropCheck(materialObject, props);
    }
    CapeArrayBoolean PropCheck(const ICapeThermoMaterialObject& materialObject, const CapeString& flashType,
                               const CapeArrayString& props) const override {
        CapeArrayBoolean answers = PropCheck(materialObject, props);
        answers.insert(answers.begin(), std::ranges::count(m_flashes, folded(flashType), folded) > 0);
        return answers;
    }
    PropertyList PropList() const override {
        return {m_flashes, m_package->GetPropList(), m_package->GetPhaseList(), {"Mixture", "Pure"}};
    }

private:
    std::shared_ptr<ICapeThermoPropertyPackage> m_package;
    CapeArrayString m_flashes;
};

} // namespace

std::shared_ptr<ICapeThermoSystem> CreateThermoSystem(const CapeString& workFolder, const CapeString& jobFolder,
                                                      const CapeString& poolFolder) {
    static std::once_flag located;
    std::call_once(located, [] { setProgramFolder(libraryFolder()); });
    return std::make_shared<ThermoSystem>(Folders{
        QString::fromStdString(workFolder), QString::fromStdString(poolFolder), QString::fromStdString(jobFolder)});
}

std::shared_ptr<ICapeThermoCalculationRoutine>
CreateCalculationRoutine(std::shared_ptr<ICapeThermoPropertyPackage> package) {
    return std::make_shared<PackageServer>(std::move(package), CapeArrayString());
}

std::shared_ptr<ICapeThermoEquilibriumServer>
CreateEquilibriumServer(std::shared_ptr<ICapeThermoPropertyPackage> package) {
    return std::make_shared<PackageServer>(std::move(package), supportedFlashes());
}

} // namespace thermobank::cape_open
