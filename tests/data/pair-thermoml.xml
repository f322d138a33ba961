<?xml version="1.0" encoding="UTF-8"?>
<!-- Written for the tests in the archive's layout: the temperature and the vapor of a point stand in two blocks. -->
<DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
<Citation><sAuthor>Carey, J. S.</sAuthor><sAuthor>Lewis, W. K.</sAuthor><sPubName>Ind. Eng. Chem.</sPubName><yrPubYr>1932</yrPubYr></Citation>
<Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>water</sCommonName><sFormulaMolec>H2O</sFormulaMolec></Compound>
<Compound><RegNum><nOrgNum>2</nOrgNum></RegNum><sStandardInChI>InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3</sStandardInChI><sCommonName>spirit of wine</sCommonName><sFormulaMolec>C2H6O</sFormulaMolec></Compound>
<PureOrMixtureData>
<Component><RegNum><nOrgNum>2</nOrgNum></RegNum></Component><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
<Property><nPropNumber>1</nPropNumber><Property-MethodID><PropertyGroup><VaporPBoilingTAzeotropTandP><ePropName>Boiling temperature at pressure P, K</ePropName></VaporPBoilingTAzeotropTandP></PropertyGroup></Property-MethodID><PropPhaseID><ePropPhase>Liquid</ePropPhase></PropPhaseID><ePresentation>Direct value, X</ePresentation></Property>
<PhaseID><ePhase>Liquid</ePhase></PhaseID><PhaseID><ePhase>Gas</ePhase></PhaseID>
<Constraint><ConstraintID><ConstraintType><ePressure>Pressure, kPa</ePressure></ConstraintType></ConstraintID><nConstraintValue>101.325</nConstraintValue></Constraint>
<Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eComponentComposition>Mole fraction</eComponentComposition></VariableType><RegNum><nOrgNum>2</nOrgNum></RegNum></VariableID><VarPhaseID><eVarPhase>Liquid</eVarPhase></VarPhaseID></Variable>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.0721</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>362.15</nPropValue></PropertyValue></NumValues>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.3273</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>354.65</nPropValue></PropertyValue></NumValues>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.7472</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>351.56</nPropValue></PropertyValue></NumValues>
</PureOrMixtureData>
<PureOrMixtureData>
<Component><RegNum><nOrgNum>2</nOrgNum></RegNum></Component><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
<Property><nPropNumber>1</nPropNumber><Property-MethodID><PropertyGroup><CompositionAtPhaseEquilibrium><ePropName>Mole fraction</ePropName></CompositionAtPhaseEquilibrium></PropertyGroup><RegNum><nOrgNum>2</nOrgNum></RegNum></Property-MethodID><PropPhaseID><ePropPhase>Gas</ePropPhase></PropPhaseID><ePresentation>Direct value, X</ePresentation></Property>
<PhaseID><ePhase>Liquid</ePhase></PhaseID><PhaseID><ePhase>Gas</ePhase></PhaseID>
<Constraint><ConstraintID><ConstraintType><ePressure>Pressure, kPa</ePressure></ConstraintType></ConstraintID><nConstraintValue>101.325</nConstraintValue></Constraint>
<Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eComponentComposition>Mole fraction</eComponentComposition></VariableType><RegNum><nOrgNum>2</nOrgNum></RegNum></VariableID><VarPhaseID><eVarPhase>Liquid</eVarPhase></VarPhaseID></Variable>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.0721</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>0.3891</nPropValue></PropertyValue></NumValues>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.3273</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>0.5826</nPropValue></PropertyValue></NumValues>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>0.7472</nVarValue></VariableValue><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>0.7815</nPropValue></PropertyValue></NumValues>
</PureOrMixtureData>
</DataReport>
