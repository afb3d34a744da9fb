<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kilneda.gef.feature" label="GEF 3.2 for Kiln" version="0.1.0.qualifier" provider-name="Kiln">
  <description>GEF Classic 3.2, for an Eclipse that has no GEF.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.eclipse.draw2d" version="0.0.0"/>
  <plugin id="org.eclipse.gef" version="0.0.0"/>
  <plugin id="org.kilneda.gef.compat" version="0.0.0"/>
</feature>
