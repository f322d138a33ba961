#pragma once

#include "model/data/component.h"

namespace thermobank::dwsim {

struct ConstantField {
    QString name;
    ConstantKey key;
    QString unit; ///< Empty for the internal one.
    double sign = 1;
};

inline const std::vector<ConstantField> constantFields{
    {"Molar_Weight", "molecularWeight"},
    {"Critical_Temperature", "criticalTemperature"},
    {"Critical_Pressure", "criticalPressure"},
    {"Critical_Volume", "criticalVolume", "m3/kmol"},
    {"Critical_Compressibility", "criticalCompressibilityFactor"},
    {"Acentric_Factor", "acentricFactor"},
    {"Normal_Boiling_Point", "normalBoilingPoint"},
    {"TemperatureOfFusion", "normalFreezingPoint"},
    {"EnthalpyOfFusionAtTf", "heatOfFusionAtNormalFreezingPoint", "kJ/mol"},
    {"IG_Enthalpy_of_Formation_25C", "idealGasEnthalpyOfFormationAt25C", "kJ/kg"},
    {"IG_Gibbs_Energy_of_Formation_25C", "idealGasGibbsFreeEnergyOfFormationAt25C", "kJ/kg"},
    {"StandardHeatOfCombustion_LHV", "netHeatingValue", "kJ/kg", -1},
    {"Z_Rackett", "rackettConstant"},
    {"UNIQUAC_R", "uniquacR"},
    {"UNIQUAC_Q", "uniquacQ"},
    {"COSTALD_Characteristic_Volume", "costaldVolume", "m3/kmol"},
    {"COSTALD_SRK_Acentric_Factor", "costaldAcentricFactor"},
    {"Chao_Seader_Acentricity", "chaoSeaderAcentricFactor"},
    {"Chao_Seader_Liquid_Molar_Volume", "chaoSeaderLiquidVolume", "cm3/mol"},
    {"Dipole_Moment", "dipoleMoment"},
    {"LennardJonesDiameter", "lengthLennardJones"},
    {"LennardJonesEnergy", "energyLennardJones"},
    {"Parachor", "parachor", "m3*kg^0.25/(s^0.5*kmol)"},
    {"FullerDiffusionVolume", "diffusionVolume"}};

inline const std::vector<std::pair<QString, QString Component::*>> textFieldsOfFile{
    {"Name", &Component::name},
    {"CAS_Number", &Component::casRegistryNumber},
    {"Formula", &Component::chemicalFormula},
    {"SMILES", &Component::smiles},
    {"InChI", &Component::inchi},
    {"Comments", &Component::notes}};

struct CurveField {
    PropertyKey property;
    QString equation;
    QString prefix;    ///< Of the coefficients A to E.
    QString lowLimit;  ///< Empty if the curve has no limits.
    bool takesReduced; ///< DWSIM passes Tc to the equation.

    QString highLimit() const { return QString(lowLimit).replace("Tmin", "Tmax").replace("TMIN", "TMAX"); }
};

/// All are in SI with kmol, but the liquid's density is in kg/m3.
inline const std::vector<CurveField> curveFields{
    {"vaporPressure", "VaporPressureEquation", "Vapor_Pressure_Constant_", "Vapor_Pressure_TMIN", false},
    {"idealGasHeatCapacity", "IdealgasCpEquation", "Ideal_Gas_Heat_Capacity_Const_", "", false},
    {"heatOfVaporization", "VaporizationEnthalpyEquation", "HVap_", "HVap_TMIN", true},
    {"liquidDensity", "LiquidDensityEquation", "Liquid_Density_Const_", "Liquid_Density_Tmin", true},
    {"liquidHeatCapacity", "LiquidHeatCapacityEquation", "Liquid_Heat_Capacity_Const_", "Liquid_Heat_Capacity_Tmin",
     true},
    {"liquidViscosity", "LiquidViscosityEquation", "Liquid_Viscosity_Const_", "", false},
    {"vaporViscosity", "VaporViscosityEquation", "Vapor_Viscosity_Const_", "Vapor_Viscosity_Tmin", true},
    {"liquidThermalConductivity", "LiquidThermalConductivityEquation", "Liquid_Thermal_Conductivity_Const_",
     "Liquid_Thermal_Conductivity_Tmin", true},
    {"vaporThermalConductivity", "VaporThermalConductivityEquation", "Vapor_Thermal_Conductivity_Const_",
     "Vapor_Thermal_Conductivity_Tmin", true},
    {"surfaceTension", "SurfaceTensionEquation", "Surface_Tension_Const_", "Surface_Tension_Tmin", true},
    {"solidDensity", "SolidDensityEquation", "Solid_Density_Const_", "Solid_Density_Tmin", false},
    {"solidHeatCapacity", "SolidHeatCapacityEquation", "Solid_Heat_Capacity_Const_", "Solid_Heat_Capacity_Tmin",
     false}};

/// DWSIM's numbers of the equations that are our forms as they stand. Its 104 and 114 are not DIPPR's.
inline const std::vector<std::pair<int, QString>> equationNumbers{
    {100, "100"}, {101, "101"}, {102, "102"},      {103, "103"},      {105, "105"}, {106, "106"},
    {107, "107"}, {116, "116"}, {10, "chemsep10"}, {16, "chemsep16"}, {6, "cpl1"},  {15, "expPolynomial"}};

} // namespace thermobank::dwsim
