#include "app/cape_open/cape_open.h"
#include "tests/support/support.h"

#include <numeric>

using namespace thermobank;
using namespace thermobank::cape_open;
using namespace thermobank::testing;

class CapeOpenTest : public QObject {
    Q_OBJECT

private slots:
    /// Section 3.8.1. From handbooks: heats of vaporization at 25 °C of 36.6, 41.5 and 46.4 kJ/mol, and mean liquid
    /// heat capacities up to 100 °C of 240, 271 and 302 J/(mol K).
    void theFirstWorkedSequence() {
        const auto material = materialOf({"n-heptane", "n-octane", "n-nonane"}, 373, 101325);
        material->SetProp("fraction", "Liquid", {}, {}, "mole", {0.1, 0.7, 0.2});
        material->CalcProp({"Enthalpy"}, {"Liquid"}, "Mixture");
        const double enthalpy = material->GetProp("ENTHALPY", "liquid", {}, "mixture", "Mole").at(0);
        CHECK_CLOSE(enthalpy, -41990 + 274.1 * 74.85, 0.05);
        CHECK_CLOSE(material->GetProp("enthalpy", "Liquid", {}, "Mixture", "mass").at(0), enthalpy / 0.115632, 1e-4);
        QCOMPARE(material->PhaseIds(), CapeArrayString{"Liquid"});
        QCOMPARE(material->AvailableProps(), (CapeArrayString{"Enthalpy", "fraction", "pressure", "temperature"}));
    }

    /// Measured: at 25 °C hexane dissolves 0.0004 to 0.0005 of water.
    void aSecondLiquidIsGivenToThoseWhoAsk() {
        const auto material = materialOf({"n-hexane", "water"}, 298.15, 101325);
        material->SetProp("fraction", "Overall", {}, {}, "mole", {0.7, 0.3});
        QVERIFY_THROWS_EXCEPTION(ECapeComputation, material->CalcEquilibrium("TP", {}));
        material->SetProp("phaseFraction", "Liquid2", {}, {}, "mole", {0});
        material->CalcEquilibrium("TP", {"density"});
        QCOMPARE(material->PhaseIds(), (CapeArrayString{"Liquid", "Liquid2"}));
        CHECK_CLOSE(material->GetProp("fraction", "Liquid", {}, {}, "mole").at(1), 0.00043, 0.25);
        CHECK_CLOSE(material->GetProp("density", "Liquid2", {}, "Mixture", "mass").at(0), 997, 0.01);
        material->CalcProp({"molecularWeight"}, {"Overall"}, "Mixture");
        CHECK_CLOSE(material->GetProp("molecularWeight", "Overall", {}, "Mixture", {}).at(0), 65.73, 1e-3);
    }

    /// Section 3.8.2. The pure liquids have 0.20, 0.245 and 0.305 cP at 100 °C.
    void theSecondWorkedSequence() {
        const auto material = materialOf({"n-heptane", "n-octane", "n-nonane"}, 373, 101325);
        material->SetProp("fraction", "Overall", {}, {}, "mole", {0.1, 0.7, 0.2});
        material->CalcEquilibrium("TP", {});
        material->CalcProp({"viscosity"}, {"Liquid"}, "Mixture");
        CHECK_CLOSE(material->GetProp("viscosity", "Liquid", {}, "Mixture", "mole").at(0), 0.251e-3, 0.05);
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable, material->GetProp("fraction", "Vapor", {}, {}, "mole"));
    }

    void phasesFlowsAndBases() {
        const auto material = materialOf({"propane", "n-hexane"}, 330, 5e5);
        material->SetProp("flow", "Overall", {}, {}, "mass", {0.044096, 0.258525}); // 1 and 3 mol/s
        CHECK_CLOSE(material->GetProp("fraction", "Overall", {"N-HEXANE"}, {}, "mole").at(0), 0.75, 1e-4);
        material->SetProp("phaseFraction", "Vapor", {}, {}, "mole", {0});
        material->CalcEquilibrium("pvf", {"density"});
        QCOMPARE(material->PhaseIds(), (CapeArrayString{"Vapor", "Liquid"})); // The vapor exists, with no share.
        material->SetProp("phaseFraction", "Vapor", {}, {}, "mole", {0.3});
        material->CalcEquilibrium("PVF", {});
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable,
                                 material->GetProp("density", "Liquid", {}, "Mixture", "mass"));
        const auto get = [&](const char* name, const char* phase, const char* basis) {
            return material->GetProp(name, phase, {}, "Mixture", basis);
        };
        CHECK_CLOSE(get("flow", "Vapor", "mass")[0] + get("flow", "Liquid", "mass")[0], 0.044096, 1e-9);
        CHECK_CLOSE(get("totalFlow", "Vapor", "mole")[0], 1.2, 1e-4);
        material->CalcProp({"kvalues"}, {"VaporLiquid"}, "Mixture");
        CHECK_CLOSE(get("kvalues", "VaporLiquid", "")[1],
                    get("fraction", "Vapor", "mole")[1] / get("fraction", "Liquid", "mole")[1], 1e-8);

        material->CalcProp({"enthalpy"}, {"Overall"}, "Mixture");
        CHECK_CLOSE(get("enthalpy", "Overall", "")[0], 4 * get("enthalpy", "Overall", "mole")[0], 1e-4);
        const auto throttled = material->Duplicate();
        throttled->SetProp("enthalpy", "Overall", {}, "Mixture", "mass", get("enthalpy", "Overall", "mass"));
        throttled->CalcEquilibrium("PH", {});
        CHECK_CLOSE(throttled->GetProp("phaseFraction", "Vapor", {}, {}, "mole").at(0), 0.3, 1e-7);
        throttled->SetProp("temperature", "Overall", {}, {}, {}, {500});
        throttled->CalcEquilibrium("TP", {});
        QCOMPARE(throttled->PhaseIds(), CapeArrayString{"Vapor"});
    }

    /// Argon has Cp = 2.5 R, so twice the pressure takes it from 300 K to 300 × 2^0.4 = 395.85 K.
    void aCompressedGasDoesNotKeepItsEnthalpy() {
        const auto material = materialOf({"argon"}, 300, 1e4);
        material->SetProp("fraction", "Overall", {}, {}, "mole", {1});
        material->CalcEquilibrium("TP", {});
        material->CalcProp({"enthalpy", "entropy"}, {"Overall"}, "Mixture");
        const auto enthalpy = [&] { return material->GetProp("enthalpy", "Overall", {}, "Mixture", "mole").at(0); };
        const double before = enthalpy();
        material->SetProp("pressure", "Overall", {}, {}, {}, {2e4});
        material->CalcEquilibrium("PS", {});
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable, enthalpy());
        material->CalcProp({"enthalpy"}, {"Overall"}, "Mixture");
        CHECK_CLOSE(enthalpy() - before, 2.5 * 8.31446 * 95.85, 2e-3);
    }

    void nothingOfAnEarlierStateIsRead() {
        const auto material = materialOf({"methane", "n-hexane"}, 300, 1e5);
        const auto overall = [&](const char* name) {
            return material->GetProp(name, "Overall", {}, "Mixture", "mole").at(0);
        };
        material->SetProp("fraction", "Overall", {}, {}, "mole", {0.5, 0.5});
        material->CalcEquilibrium("TP", {});
        material->CalcProp({"enthalpy"}, {"Overall"}, "Mixture");
        const double enthalpy = overall("enthalpy");
        material->SetProp("temperature", "Overall", {}, {}, {}, {310});
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable, overall("enthalpy"));
        material->CalcEquilibrium("PH", {});
        CHECK_CLOSE(overall("temperature"), 300, 1e-7);
        QCOMPARE(overall("enthalpy"), enthalpy);

        material->SetProp("fraction", "Overall", {}, {}, "mole", {1, 0});
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable,
                                 material->CalcProp({"molecularWeight"}, {"Overall"}, "Mixture"));
        material->CalcEquilibrium("TP", {});
        material->CalcProp({"molecularWeight"}, {"Overall"}, "Mixture");
        CHECK_CLOSE(overall("molecularWeight"), 16.04, 1e-3);
        material->SetProp("enthalpy", "Overall", {}, "Mixture", "mole", {100}); // A caller's own value stays.
        material->SetProp("temperature", "Overall", {}, {}, {}, {320});
        QCOMPARE(overall("enthalpy"), 100);
    }

    void aVaporFractionByMassIsMet() {
        const auto material = materialOf({"propane", "n-hexane"}, 330, 5e5);
        material->SetProp("flow", "Overall", {}, {}, "mass", {1, 3});
        for (const char* type : {"PVF", "TVF"}) {
            const double share = type[0] == 'P' ? 0.2 : 0.7;
            material->SetProp("phaseFraction", "Vapor", {}, {}, "mass", {share});
            material->CalcEquilibrium(type, {});
            CHECK_CLOSE(material->GetProp("totalFlow", "Vapor", {}, {}, "mass").at(0), 4 * share, 1e-7);
        }
    }

    void flowsStayConsistent() {
        const auto material = materialOf({"methane", "n-hexane"}, 300, 1e5);
        const auto get = [&](const char* name, const char* phase) {
            return material->GetProp(name, phase, {}, {}, "mole");
        };
        material->SetProp("fraction", "Overall", {}, {}, "mole", {0.25, 0.75});
        material->SetProp("totalFlow", "Overall", {}, {}, "mole", {4});
        material->SetProp("flow", "Overall", {"methane"}, {}, "mole", {5});
        QCOMPARE(get("flow", "Overall"), (CapeArrayDouble{5, 3}));
        material->SetProp("flow", "Overall", {"methane"}, {}, "mass", {0.016043});
        CHECK_CLOSE(get("totalFlow", "Overall").at(0), 4, 1e-4);
        material->SetProp("flow", "Overall", {}, {}, "mole", {0, 0});
        CHECK_CLOSE(get("fraction", "Overall").at(1), 0.75, 1e-4);
        QCOMPARE(get("totalFlow", "Overall").at(0), 0);

        material->SetProp("flow", "Vapor", {}, {}, "mole", {3, 1});
        material->SetProp("flow", "Liquid", {}, {}, "mole", {0, 4});
        QCOMPARE(get("flow", "Overall"), (CapeArrayDouble{3, 5}));
        QCOMPARE(get("phaseFraction", "Vapor").at(0), 0.5);
        material->SetProp("totalFlow", "Overall", {}, {}, "mole", {16});
        QCOMPARE(get("flow", "Vapor"), (CapeArrayDouble{6, 2}));
    }

    /// By the steam tables, CODATA, and Fuller's 13.1 cm³/mol.
    void constantsFollowFromTheBank() {
        const auto water = materialOf({"water"}, 300, 1e5);
        const auto constant = [&](const char* name) {
            return std::get<double>(water->GetComponentConstant({name}, {}).at(0));
        };
        CHECK_CLOSE(constant("heatOfVaporizationAtNormalBoilingPoint"), 40650, 3e-3);
        CHECK_CLOSE(constant("liquidDensityAt25C"), 55345, 2e-3);
        CHECK_CLOSE(constant("liquidVolumeAt25C"), 18.069e-6, 2e-3);
        CHECK_CLOSE(constant("criticalDensity"), 17874, 1e-3);
        CHECK_CLOSE(constant("standardFormationEnthalpyGas"), -241826, 1e-3);
        CHECK_CLOSE(constant("diffusionVolume"), 13.1e-6, 0.04);
        const CapeArrayVariant none =
            materialOf({"methane"}, 300, 1e5)->GetComponentConstant({"liquidDensityAt25C"}, {});
        QVERIFY(!std::holds_alternative<double>(none.at(0))); // It has no liquid at 25 °C.
    }

    void aLiquidAboveItsCriticalPointIsWarnedOf() {
        for (const char* type : {"Mixture", "Pure"}) {
            const auto package = system()->CreatePropertyPackage({"water"}, "pr");
            const auto material = CreateMaterialTemplate(package)->CreateMaterialObject();
            material->SetProp("pressure", "Overall", {}, {}, {}, {1e5});
            material->SetProp("fraction", "Liquid", {}, {}, "mole", {1});
            const auto warnsAt = [&](double t) {
                material->SetProp("temperature", "Overall", {}, {}, {}, {t});
                material->CalcProp({"viscosity"}, {"Liquid"}, type);
                return std::ranges::any_of(package->GetWarnings(), [](const CapeString& text) {
                    return text.find("critical temperature") != CapeString::npos;
                });
            };
            QVERIFY(warnsAt(700));
            QVERIFY(!warnsAt(300));
        }
    }

    void derivativesMeetTheirIdentities() {
        const auto material = materialOf({"methane", "propane", "n-hexane"}, 350, 4e6);
        const CapeArrayDouble x{0.1, 0.3, 0.6};
        material->SetProp("fraction", "Liquid", {}, {}, "mole", x);
        material->CalcProp({"enthalpy", "enthalpy.Dmoles", "entropy.Dtemperature", "heatCapacity",
                            "logFugacityCoefficient.Dmoles", "logFugacityCoefficient.Dtemperature", "activity.Dmoles",
                            "density.Dmoles", "density.Dpressure"},
                           {"Liquid"}, "Mixture");
        material->CalcProp({"idealGasEnthalpy"}, {"Liquid"}, "Pure");
        const auto get = [&](const char* name, const char* basis = "mole") {
            return material->GetProp(name, "Liquid", {}, "Mixture", basis);
        };
        const auto mean = [&](const CapeArrayDouble& values) {
            return std::inner_product(x.begin(), x.end(), values.begin(), 0.0);
        };
        CHECK_CLOSE(mean(get("enthalpy.Dmoles")), get("enthalpy")[0], 1e-6);
        CHECK_CLOSE(350 * get("entropy.Dtemperature")[0], get("heatCapacity")[0], 1e-6);
        CHECK_CLOSE(get("enthalpy.Dmoles")[2] -
                        material->GetProp("idealGasEnthalpy", "Liquid", {"n-hexane"}, "Pure", "mole")[0],
                    -gasConstant * 350 * 350 * get("logFugacityCoefficient.Dtemperature")[2], 1e-6);
        CHECK_CLOSE(get("logFugacityCoefficient.Dmoles")[1], get("logFugacityCoefficient.Dmoles")[3], 1e-5);
        QVERIFY(std::abs(mean(get("logFugacityCoefficient.Dmoles"))) < 1e-6 &&
                std::abs(mean(get("density.Dmoles", "mass"))) < 1e-3);
        QVERIFY(get("density.Dpressure")[0] > 0);
        QVERIFY_THROWS_EXCEPTION(ECapeInvalidArgument, get("enthalpy.Dmoles", "mass"));

        // The first three values are those by the first compound's moles.
        const auto activities = [&](const CapeArrayDouble& fractions) {
            const auto other = material->Duplicate();
            other->SetProp("fraction", "Liquid", {}, {}, "mole", fractions);
            other->CalcProp({"activity"}, {"Liquid"}, "Mixture");
            return other->GetProp("activity", "Liquid", {}, "Mixture", {});
        };
        CHECK_CLOSE(get("activity.Dmoles")[2],
                    (activities({0.1001 / 1.0001, 0.3 / 1.0001, 0.6 / 1.0001})[2] - activities(x)[2]) / 1e-4, 1e-3);
    }

    void aCallStoresAllOrNothing() {
        const auto material = materialOf({"methane", "n-hexane"}, 300, 1e5);
        material->SetProp("fraction", "Vapor", {}, {}, "mole", {0.9, 0.1});
        const CapeArrayString before = material->AvailableProps();
        QVERIFY_THROWS_EXCEPTION(ECapeInvalidArgument,
                                 material->CalcProp({"enthalpy", "colour"}, {"Vapor"}, "Mixture"));
        QVERIFY_THROWS_EXCEPTION(ECapeComputation, material->CalcProp({"enthalpy", "vaporPressure"}, {"Vapor"},
                                                                      "Pure")); // Methane has none here.
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable,
                                 material->CalcProp({"enthalpy"}, {"Vapor", "Liquid"}, "Mixture"));
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable, material->CalcEquilibrium("TP", {}));
        QVERIFY_THROWS_EXCEPTION(ECapeInvalidArgument, material->SetProp("temperature", "Vapor", {}, {}, {}, {300}));
        QVERIFY_THROWS_EXCEPTION(ECapeInvalidArgument,
                                 material->SetProp("colour", "Vapor", {"methane", "n-hexane"}, "Pure", {}, {1}));
        QVERIFY_THROWS_EXCEPTION(ECapeInvalidArgument,
                                 material->SetProp("density.Dmoles", "Vapor", {}, "Pure", "mole", {1, 2, 3, 4}));
        QCOMPARE(material->AvailableProps(), before);
        material->SetProp("fraction", "Overall", {"methane"}, {}, "mole", {0.5});
        QVERIFY_THROWS_EXCEPTION(ECapeThrmPropertyNotAvailable,
                                 material->GetProp("fraction", "Overall", {}, {}, "mole"));
    }

    void packagesAreSavedWithTheJob() {
        m_space.run({"flash", "ethanol=1", "water=1", "--model", "unifac", "--save", "Still"});
        QCOMPARE(system()->GetPropertyPackages(), CapeArrayString{"Still"});
        QVERIFY_THROWS_EXCEPTION(ECapeInvalidArgument, system()->ResolvePropertyPackage("Other"));
        const auto package = system()->ResolvePropertyPackage("Still");
        QCOMPARE(package->GetComponentList().casno, (CapeArrayString{"64-17-5", "7732-18-5"}));
        const auto materials = CreateMaterialTemplate(package);
        materials->SetProp("temperature", {350});
        materials->SetProp("pressure", {1e5});
        materials->SetProp("fraction", {0.5, 0.5});
        const auto material = materials->CreateMaterialObject();
        const CapeArrayVariant constants =
            material->GetComponentConstant({"chemicalFormula", "CRITICALTEMPERATURE"}, {});
        QCOMPARE(std::get<std::string>(constants.at(1)), "H2O");
        CHECK_CLOSE(std::get<double>(constants.at(3)), 647.1, 1e-3);
        CHECK_CLOSE(std::get<double>(material->GetUniversalConstant({"molarGasConstant"}).at(0)), 8.314472, 2e-6);

        const auto server = CreateEquilibriumServer(package);
        QCOMPARE(server->PropCheck(*material, "UV", {"enthalpy.Dpressure"}), (CapeArrayBoolean{false, true}));
        server->CalcEquilibrium(*material, "TP", {});
        const auto routine = CreateCalculationRoutine(package);
        int calculated = 0;
        for (const CapeString& name : routine->PropList().props) { // Each that is listed works, in one of the ways.
            for (const char* type : {"Mixture", "Pure"}) {
                try {
                    routine->CalcProp(*material, {name}, {"Liquid"}, type);
                    ++calculated;
                    break;
                } catch (const ECapeRoot& error) {
                    m_lastError = error.what();
                }
            }
        }
        QVERIFY2(calculated >= 130, qPrintable(formatted("%1: %2", calculated, m_lastError)));
    }

private:
    std::shared_ptr<ICapeThermoSystem> system() const {
        return CreateThermoSystem(m_space.path("work").toStdString(), m_space.path("job").toStdString());
    }

    std::shared_ptr<ICapeThermoMaterialObject> materialOf(const CapeArrayString& components, double t, double p) const {
        auto material =
            CreateMaterialTemplate(system()->CreatePropertyPackage(components, "pr"))->CreateMaterialObject();
        material->SetProp("temperature", "Overall", {}, {}, {}, {t});
        material->SetProp("pressure", "Overall", {}, {}, {}, {p});
        return material;
    }

    Workspace m_space;
    QString m_lastError;
};

QTEST_GUILESS_MAIN(CapeOpenTest)
#include "cape_open_test.moc"
