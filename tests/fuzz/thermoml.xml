<?xml version="1.0"?>
<DataReport xmlns="urn:thermoml">
<Citation><sPubName>Invented Letters</sPubName><yrPubYr>2020</yrPubYr></Citation>
<Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>water</sCommonName><sFormulaMolec>H2O</sFormulaMolec></Compound>
<PureOrMixtureData><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>
<Property><nPropNumber>1</nPropNumber><ePropName>Mass density, kg/m3</ePropName><ePropPhase>Liquid</ePropPhase>
<ePresentation>Direct value, X</ePresentation></Property>
<Variable><nVarNumber>1</nVarNumber><eTemperature>Temperature, K</eTemperature></Variable>
<NumValues><VariableValue><nVarNumber>1</nVarNumber><nVarValue>298.15</nVarValue></VariableValue>
<PropertyValue><nPropNumber>1</nPropNumber><nPropValue>997.05</nPropValue><nExpandUncertValue>.2</nExpandUncertValue></PropertyValue>
</NumValues></PureOrMixtureData></DataReport>
