// The two call sequences of section 3.8 of CAPE-OPEN Thermo 1.0, on an installed Thermobank:
//
//   c++ -std=c++17 cape-open.cpp -I PREFIX/include -L PREFIX/lib -Wl,-rpath,PREFIX/lib -lthermobank-cape-open

#include <thermobank/cape_open.h>

#include <iostream>

using namespace thermobank::cape_open;

int main(int argc, char** argv) {
    try {
        const auto system = CreateThermoSystem(argc > 1 ? argv[1] : "");
        const auto package = system->CreatePropertyPackage({"n-heptane", "n-octane", "n-nonane"}, "pr");
        const auto materials = CreateMaterialTemplate(package);

        // The enthalpy of a liquid, without a flash.
        auto material = materials->CreateMaterialObject();
        material->SetProp("temperature", "Overall", {}, {}, {}, {373});
        material->SetProp("pressure", "Overall", {}, {}, {}, {101325});
        material->SetProp("fraction", "Liquid", {}, {}, "mole", {0.1, 0.7, 0.2});
        material->CalcProp({"Enthalpy"}, {"Liquid"}, "Mixture");
        std::cout << "Enthalpy " << material->GetProp("Enthalpy", "Liquid", {}, "Mixture", "mole")[0] << " J/mol\n";

        // A flash, and then the liquid's viscosity.
        material = materials->CreateMaterialObject();
        material->SetProp("temperature", "Overall", {}, {}, {}, {373});
        material->SetProp("pressure", "Overall", {}, {}, {}, {101325});
        material->SetProp("fraction", "Overall", {}, {}, "mole", {0.1, 0.7, 0.2});
        material->CalcEquilibrium("TP", {});
        material->CalcProp({"viscosity"}, {"Liquid"}, "Mixture");
        std::cout << "Viscosity " << material->GetProp("viscosity", "Liquid", {}, "Mixture", "mole")[0] << " Pa s\n";
    } catch (const ECapeRoot& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
