<compounds library="components.csv">
<compound>
<LibraryIndex name="Index" value="90001"/>
<CompoundID name="Name" value="Hexane"/>
<CriticalPressure name="Critical pressure" units="Pa" value="3025000"/>
<NormalBoilingPointTemperature name="Normal boiling point" units="K" value="341.88"/>
<MolecularWeight name="Molecular weight" units="kg/kmol" value="86.175"/>
<VaporPressure name="Vapour pressure" units="Pa"><eqno value="10"/><A value="20.726470018216"/><B value="2696.04"/><C value="-48.833"/><Tmin units="K" value="245"/></VaporPressure>
<UnifacVLE name="UNIFAC"><group id="1" value="2"/><group id="2" value="4"/></UnifacVLE>
<CAS name="CAS number" value="110-54-3"/>
</compound>
</compounds>
