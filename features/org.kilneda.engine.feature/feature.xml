<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kilneda.engine.feature" label="Kiln Engine" version="0.1.0.qualifier" provider-name="Kiln">
  <description>Packs, places, routes and times FPGA designs.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <!-- EMF's bundles are singletons: including them would clash with an Eclipse that has a newer EMF. -->
  <requires>
    <import plugin="org.eclipse.emf.common" version="2.44.0" match="compatible"/>
    <import plugin="org.eclipse.emf.ecore" version="2.41.0" match="compatible"/>
  </requires>

  <plugin id="org.kilneda.model" version="0.0.0"/>
  <plugin id="org.kilneda.core" version="0.0.0"/>
  <plugin id="org.kilneda.formats" version="0.0.0"/>
  <plugin id="org.kilneda.timing" version="0.0.0"/>
  <plugin id="org.kilneda.partition" version="0.0.0"/>
  <plugin id="org.kilneda.pack" version="0.0.0"/>
  <plugin id="org.kilneda.place" version="0.0.0"/>
  <plugin id="org.kilneda.place.classic" version="0.0.0" fragment="true"/>
  <plugin id="org.kilneda.route" version="0.0.0"/>
  <plugin id="org.kilneda.explore" version="0.0.0"/>
  <plugin id="org.kilneda.reliability" version="0.0.0"/>
  <plugin id="org.kilneda.flow" version="0.0.0"/>
  <plugin id="org.kilneda.cli" version="0.0.0"/>

  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="com.fasterxml.woodstox.woodstox-core" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.logicng" version="0.0.0"/>
  <plugin id="org.sat4j.core" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
</feature>
