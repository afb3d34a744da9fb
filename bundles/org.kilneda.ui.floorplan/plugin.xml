<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kilneda.ui.floorplan.editor" name="Kiln Floorplan Editor" default="true"
        icon="platform:/plugin/org.kilneda.ui/icons/floorplan.svg"
        class="org.kilneda.ui.floorplan.FloorplanEditor"
        matchingStrategy="org.kilneda.ui.floorplan.FloorplanEditor$Matcher">
      <contentTypeBinding contentTypeId="org.kilneda.launch.directives"/>
    </editor>
    <editor id="org.kilneda.ui.floorplan.fabricEditor" name="Kiln Fabric Editor"
        icon="platform:/plugin/org.kilneda.ui/icons/architecture.svg"
        class="org.kilneda.ui.floorplan.fabric.FabricEditor">
      <contentTypeBinding contentTypeId="org.kilneda.launch.architecture"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.kilneda.ui.floorplan.unusedDirectives"
        class="org.kilneda.ui.floorplan.UnusedDirectives"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.kilneda.launch.timing" class="org.kilneda.ui.floorplan.ConfineFix"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="highlights" name="Kiln Highlights">
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <dynamic id="org.kilneda.ui.floorplan.elementMenu" class="org.kilneda.ui.floorplan.ElementMenu">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate operator="or" ifEmpty="false">
              <adapt type="org.kilneda.ui.selection.Element"/>
            </iterate>
          </with>
        </visibleWhen>
      </dynamic>
    </menuContribution>
  </extension>
</plugin>
