<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Kiln" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Kiln"/>
      <property name="aboutText" value="Kiln packs, places, routes and times FPGA designs.&#10;&#10;It is under the Eclipse Public License 2.0."/>
      <property name="aboutImage" value="icons/wizard.svg"/>
      <property name="windowImages" value="icons/kiln.svg,icons/wizard.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.kilneda.ui.perspective" name="Kiln" icon="icons/kiln.svg"
        class="org.kilneda.ui.KilnPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <!-- Nothing here can be debugged. -->
    <perspectiveExtension targetID="org.kilneda.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.kilneda.ui" name="Kiln"/>
    <view id="org.kilneda.ui.netlist" name="Netlist" category="org.kilneda.ui"
        icon="icons/netlist.svg" class="org.kilneda.ui.views.NetlistView"/>
    <view id="org.kilneda.ui.architecture" name="Architecture" category="org.kilneda.ui"
        icon="icons/architecture.svg" class="org.kilneda.ui.views.ArchitectureView"/>
    <view id="org.kilneda.ui.timing" name="Timing Paths" category="org.kilneda.ui"
        icon="icons/timing.svg" class="org.kilneda.ui.views.TimingView"/>
    <view id="org.kilneda.ui.yield" name="Timing Yield" category="org.kilneda.ui"
        icon="icons/variation.svg" class="org.kilneda.ui.views.YieldView"/>
    <view id="org.kilneda.ui.utilisation" name="Utilisation" category="org.kilneda.ui"
        icon="icons/utilisation.svg" class="org.kilneda.ui.views.UtilisationView"/>
    <view id="org.kilneda.ui.figures" name="Figures" category="org.kilneda.ui"
        icon="icons/options.svg" class="org.kilneda.ui.views.FiguresView"/>
    <view id="org.kilneda.ui.runs" name="Runs" category="org.kilneda.ui"
        icon="icons/runs.svg" class="org.kilneda.ui.views.RunsView"/>
    <view id="org.kilneda.ui.comparison" name="Run Comparison" category="org.kilneda.ui"
        icon="icons/runs.svg" class="org.kilneda.ui.views.ComparisonView"/>
    <view id="org.kilneda.ui.sweep" name="Sweep" category="org.kilneda.ui"
        icon="icons/runs.svg" class="org.kilneda.ui.views.SweepView"/>
    <view id="org.kilneda.ui.weakGates" name="Weak Gates" category="org.kilneda.ui"
        icon="icons/lut.svg" class="org.kilneda.ui.views.WeakGatesView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.kilneda.ui.designEditor" name="Kiln Design Editor" icon="icons/design.svg" default="true"
        class="org.kilneda.ui.design.DesignEditor"
        contributorClass="org.kilneda.ui.design.SettingsEditor$Contributor">
      <contentTypeBinding contentTypeId="org.kilneda.launch.design"/>
    </editor>
    <editor id="org.kilneda.ui.variationEditor" name="Kiln Variation Editor" icon="icons/variation.svg" default="true"
        class="org.kilneda.ui.design.VariationEditor"
        contributorClass="org.kilneda.ui.design.SettingsEditor$Contributor">
      <contentTypeBinding contentTypeId="org.kilneda.launch.variation"/>
    </editor>
    <editor id="org.kilneda.ui.sourceEditor" name="Kiln Source Editor" icon="icons/source.svg" extensions="v,sv,vh,svh,tcl,rpt,bench,edits"
        class="org.kilneda.ui.text.SourceEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.kilneda.launch.blif"/>
      <contentTypeBinding contentTypeId="org.kilneda.launch.sdc"/>
      <contentTypeBinding contentTypeId="org.kilneda.launch.architecture"/>
      <contentTypeBinding contentTypeId="org.kilneda.launch.directives"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.kilneda.ui.floorplanInput" class="org.kilneda.ui.FloorplanInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.kilneda.launch.timing" class="org.kilneda.ui.text.TimingFixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.projectNatureImages">
    <image id="org.kilneda.ui.natureImage" natureId="org.kilneda.launch.nature" icon="icons/nature.svg"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.kilneda.ui" name="Kiln"/>
    <wizard id="org.kilneda.ui.designWizard" name="Kiln Design" category="org.kilneda.ui" project="true"
        icon="icons/design.svg" class="org.kilneda.ui.wizards.NewDesignWizard">
      <description>Make a design of your circuit</description>
    </wizard>
    <wizard id="org.kilneda.ui.exampleWizard" name="Kiln Example" category="org.kilneda.ui" project="true"
        icon="icons/example.svg" class="org.kilneda.ui.wizards.ExampleWizard">
      <description>Try an example</description>
    </wizard>
    <wizard id="org.kilneda.ui.fabricWizard" name="Kiln Fabric" category="org.kilneda.ui" project="true"
        icon="icons/architecture.svg" class="org.kilneda.ui.wizards.NewFabricWizard">
      <description>Generate an architecture, and edit it</description>
    </wizard>
    <wizard id="org.kilneda.ui.vprWizard" name="Kiln Project from VPR Files" category="org.kilneda.ui" project="true"
        icon="icons/import.svg" class="org.kilneda.ui.wizards.ImportVprWizard">
      <description>Import a folder of VPR files</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.kilneda.ui" name="Kiln"/>
    <wizard id="org.kilneda.ui.importWizard" name="Folder of VPR Files" category="org.kilneda.ui"
        icon="icons/import.svg" class="org.kilneda.ui.wizards.ImportVprWizard">
      <description>Copy netlists, an architecture, constraints and results into a project.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.kilneda.ui.designSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <!-- Eclipse itself offers to run one of these. -->
            <not><test property="org.eclipse.core.resources.extension" value="launch"/></not>
            <or>
              <test property="org.eclipse.core.resources.projectNature" value="org.kilneda.launch.nature"/>
              <test property="org.eclipse.core.resources.extension" value="kiln"/>
              <test property="org.eclipse.core.resources.name" value="*.*blif*"/>
              <test property="org.eclipse.core.resources.extension" value="v"/>
              <test property="org.eclipse.core.resources.extension" value="sv"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.kilneda.ui.runTabs" type="org.kilneda.launch.run"
        description="Pack, place, route and time a design" class="org.kilneda.ui.launch.RunTabs"/>
    <launchConfigurationTabGroup id="org.kilneda.ui.partitionTabs" type="org.kilneda.launch.partition"
        description="Cut a hypergraph or a circuit into parts" class="org.kilneda.ui.launch.PartitionTabs"/>
    <launchConfigurationTabGroup id="org.kilneda.ui.sweepTabs" type="org.kilneda.launch.sweep"
        description="Make many runs, and compare them" class="org.kilneda.ui.launch.SweepTabs"/>
    <launchConfigurationTabGroup id="org.kilneda.ui.reliabilityTabs" type="org.kilneda.launch.reliability"
        description="Find how often a netlist of faulty gates is right" class="org.kilneda.ui.launch.ReliabilityTabs"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.kilneda.ui.partitionImage" configTypeID="org.kilneda.launch.partition"
        icon="icons/part.svg"/>
    <launchConfigurationTypeImage id="org.kilneda.ui.sweepImage" configTypeID="org.kilneda.launch.sweep"
        icon="icons/runs.svg"/>
    <launchConfigurationTypeImage id="org.kilneda.ui.reliabilityImage" configTypeID="org.kilneda.launch.reliability"
        icon="icons/lut.svg"/>
    <launchConfigurationTypeImage id="org.kilneda.ui.runImage" configTypeID="org.kilneda.launch.run"
        icon="icons/kiln.svg"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Run As appears only on what declares this adapter. Eclipse never asks for one. -->
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.kilneda.ui.runShortcut" label="Kiln Design" modes="run" icon="icons/kiln.svg"
        class="org.kilneda.ui.launch.RunShortcut">
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.kilneda.ui.designSelected"/>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.kilneda.launch.run"/>
    </shortcut>
    <shortcut id="org.kilneda.ui.partitionShortcut" label="Kiln Partition" modes="run" icon="icons/part.svg"
        class="org.kilneda.ui.launch.FileShortcut:org.kilneda.launch.partition">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="hgr"/>
                  <test property="org.eclipse.core.resources.extension" value="bench"/>
                  <test property="org.eclipse.core.resources.extension" value="*blif"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.kilneda.launch.partition"/>
    </shortcut>
    <shortcut id="org.kilneda.ui.sweepShortcut" label="Kiln Sweep" modes="run" icon="icons/runs.svg"
        class="org.kilneda.ui.launch.FileShortcut:org.kilneda.launch.sweep">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="kiln"/>
                  <test property="org.eclipse.core.resources.extension" value="*blif"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.kilneda.launch.sweep"/>
    </shortcut>
    <shortcut id="org.kilneda.ui.reliabilityShortcut" label="Kiln Reliability" modes="run" icon="icons/lut.svg"
        class="org.kilneda.ui.launch.FileShortcut:org.kilneda.launch.reliability">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="kiln"/>
                  <test property="org.eclipse.core.resources.extension" value="bench"/>
                  <test property="org.eclipse.core.resources.extension" value="*blif"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.kilneda.launch.reliability"/>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.kilneda.ui.consoleLinks" processType="kiln"
        class="org.kilneda.ui.launch.ConsoleLinks"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.kilneda.ui" name="Kiln"/>
    <command id="org.kilneda.ui.run" name="Run Design" categoryId="org.kilneda.ui"
        description="Pack, place, route and time the design at hand"
        defaultHandler="org.kilneda.ui.DesignHandler:run"/>
    <command id="org.kilneda.ui.runIncrementally" name="Run Incrementally" categoryId="org.kilneda.ui"
        description="Run the design at hand, and keep what the edits allow of its last result"
        defaultHandler="org.kilneda.ui.DesignHandler:runIncrementally"/>
    <command id="org.kilneda.ui.floorplan" name="Open Floorplan" categoryId="org.kilneda.ui"
        description="Open the floorplan of the design at hand"
        defaultHandler="org.kilneda.ui.DesignHandler:floorplan"/>
    <command id="org.kilneda.ui.copyCommandLine" name="Copy Command Line" categoryId="org.kilneda.ui"
        description="Copy the command that runs the design at hand in a shell"
        defaultHandler="org.kilneda.ui.DesignHandler:copyCommandLine"/>
    <command id="org.kilneda.ui.addNature" name="Validate Kiln Designs on Save" categoryId="org.kilneda.ui"
        description="Give a project the Kiln nature"
        defaultHandler="org.kilneda.ui.DesignHandler:addNature"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.kilneda.ui.run" icon="icons/run.svg"/>
    <image commandId="org.kilneda.ui.runIncrementally" icon="icons/run.svg"/>
    <image commandId="org.kilneda.ui.floorplan" icon="icons/floorplan.svg"/>
    <image commandId="org.kilneda.ui.copyCommandLine" icon="icons/copy.svg"/>
    <image commandId="org.kilneda.ui.addNature" icon="icons/kiln.svg"/>
  </extension>
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.kilneda.ui.actions" label="Kiln" visible="false"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.kilneda.ui.menu" label="Kiln" mnemonic="K">
        <command commandId="org.kilneda.ui.run" mnemonic="R"/>
        <command commandId="org.kilneda.ui.runIncrementally" mnemonic="I"/>
        <command commandId="org.kilneda.ui.floorplan" mnemonic="F"/>
        <command commandId="org.kilneda.ui.copyCommandLine" mnemonic="C"/>
        <visibleWhen>
          <with variable="activeContexts">
            <iterate operator="or"><equals value="org.kilneda.ui.actions"/></iterate>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.kilneda.ui.actions" label="Kiln">
        <command commandId="org.kilneda.ui.run" tooltip="Run Design"/>
        <command commandId="org.kilneda.ui.floorplan" tooltip="Open Floorplan"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=additions">
      <separator name="org.kilneda.ui.design" visible="true"/>
      <command commandId="org.kilneda.ui.floorplan">
        <visibleWhen><reference definitionId="org.kilneda.ui.designSelected"/></visibleWhen>
      </command>
      <command commandId="org.kilneda.ui.copyCommandLine">
        <visibleWhen><reference definitionId="org.kilneda.ui.designSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.kilneda.ui.addNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <not>
                <test property="org.eclipse.core.resources.projectNature" value="org.kilneda.launch.nature"/>
              </not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
