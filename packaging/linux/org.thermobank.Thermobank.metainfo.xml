<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.thermobank.Thermobank</id>
  <name>Thermobank</name>
  <summary>Databank editor for chemical components</summary>
  <summary xml:lang="de">Editor für Stoffdatenbanken</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Add your own components or estimate them from a structure, fit their properties without start values, plot them, cut
      crude assays, calculate vapor-liquid equilibria, and exchange IKC and CMP files. Every value has its source.
    </p>
  </description>
  <launchable type="desktop-id">org.thermobank.Thermobank.desktop</launchable>
  <provides>
    <binary>thermobank</binary>
    <binary>thermobank-cli</binary>
    <mediatype>application/x-ikcape-ppdx</mediatype>
    <mediatype>application/x-cpi-cmp</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
