<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:kilneda:architecture:1" class="org.kilneda.model.architecture.ArchitecturePackage"/>
    <package uri="urn:kilneda:design:1" class="org.kilneda.model.design.DesignPackage"/>
    <package uri="urn:kilneda:floorplan:1" class="org.kilneda.model.floorplan.FloorplanPackage"/>
    <package uri="urn:kilneda:netlist:1" class="org.kilneda.model.netlist.NetlistPackage"/>
    <package uri="urn:kilneda:variation:1" class="org.kilneda.model.variation.VariationPackage"/>
  </extension>
</plugin>
