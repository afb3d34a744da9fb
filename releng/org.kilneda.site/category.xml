<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="kiln" label="Kiln"/>
  <feature id="org.kilneda.ide.feature">
    <category name="kiln"/>
  </feature>
  <feature id="org.kilneda.engine.feature">
    <category name="kiln"/>
  </feature>

  <!-- For an Eclipse that lacks EMF, or has an older one. -->
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
</site>
