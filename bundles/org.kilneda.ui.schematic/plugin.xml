<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.kilneda.ui.schematic.logic" name="Schematic" category="org.kilneda.ui"
        icon="icons/schematic.svg" class="org.kilneda.ui.schematic.logic.SchematicView"/>
    <view id="org.kilneda.ui.schematic.block" name="Block" category="org.kilneda.ui"
        icon="platform:/plugin/org.kilneda.ui/icons/block.svg" class="org.kilneda.ui.schematic.block.BlockView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.kilneda.ui.perspective">
      <view id="org.kilneda.ui.schematic.logic" relative="org.eclipse.ui.editorss" relationship="stack"
          visible="false"/>
      <view id="org.kilneda.ui.schematic.block" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45"
          visible="false"/>
      <viewShortcut id="org.kilneda.ui.schematic.logic"/>
      <viewShortcut id="org.kilneda.ui.schematic.block"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.kilneda.ui.schematic.showLogic" name="Show Schematic" categoryId="org.kilneda.ui"
        description="Draw the selected timing path, or the cone of the selected cell"
        defaultHandler="org.kilneda.ui.schematic.ShowHandler:org.kilneda.ui.schematic.logic"/>
    <command id="org.kilneda.ui.schematic.showBlock" name="Show Inside of Block" categoryId="org.kilneda.ui"
        description="Draw the slots and the wiring of the selected block"
        defaultHandler="org.kilneda.ui.schematic.ShowHandler:org.kilneda.ui.schematic.block"/>
  </extension>

  <!-- The context is that of Kiln's action set, so that F4 keeps its meaning in other perspectives. -->
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.kilneda.ui.schematic.showLogic" sequence="F4" contextId="org.kilneda.ui.actions"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.kilneda.ui.schematic.logicSelected">
      <with variable="activeMenuSelection">
        <iterate operator="or" ifEmpty="false">
          <adapt type="org.kilneda.ui.selection.Element">
            <not><instanceof value="org.kilneda.ui.selection.FabricElement"/></not>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.kilneda.ui.schematic.showLogic" icon="icons/schematic.svg" mnemonic="m">
        <visibleWhen><reference definitionId="org.kilneda.ui.schematic.logicSelected"/></visibleWhen>
      </command>
      <command commandId="org.kilneda.ui.schematic.showBlock" icon="platform:/plugin/org.kilneda.ui/icons/block.svg"
          mnemonic="B">
        <visibleWhen><reference definitionId="org.kilneda.ui.schematic.logicSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.kilneda.ui.menu">
      <separator name="org.kilneda.ui.schematic" visible="true"/>
      <command commandId="org.kilneda.ui.schematic.showLogic" icon="icons/schematic.svg" mnemonic="m"/>
      <command commandId="org.kilneda.ui.schematic.showBlock" icon="platform:/plugin/org.kilneda.ui/icons/block.svg"
          mnemonic="B"/>
    </menuContribution>
  </extension>
</plugin>
