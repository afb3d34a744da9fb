<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kilneda.ide.feature" label="Kiln IDE" version="0.1.0.qualifier" provider-name="Kiln">
  <description>The Kiln perspective, floorplan editor and launch configurations.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <includes id="org.kilneda.engine.feature" version="0.0.0"/>
  <!-- Optional, so that an Eclipse with a newer GEF keeps that. -->
  <includes id="org.kilneda.gef.feature" version="0.0.0" optional="true"/>

  <plugin id="org.kilneda.launch" version="0.0.0"/>
  <plugin id="org.kilneda.ui" version="0.0.0"/>
  <plugin id="org.kilneda.ui.floorplan" version="0.0.0"/>
  <plugin id="org.kilneda.ui.help" version="0.0.0"/>
  <plugin id="org.kilneda.ui.schematic" version="0.0.0"/>

  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.common" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.layered" version="0.0.0"/>
  <plugin id="org.eclipse.elk.core" version="0.0.0"/>
  <plugin id="org.eclipse.elk.graph" version="0.0.0"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
</feature>
