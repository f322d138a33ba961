<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ikcape-ppdx">
    <comment>IK-CAPE physical property data</comment>
    <comment xml:lang="de">IK-CAPE-Stoffdaten</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ikc"/>
  </mime-type>
  <mime-type type="application/x-cpi-cmp">
    <comment>CPI component data</comment>
    <comment xml:lang="de">CPI-Komponentendaten</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.cmp"/>
    <magic>
      <match type="string" offset="0:1024" value="[COUNTERS]"/>
    </magic>
  </mime-type>
</mime-info>
