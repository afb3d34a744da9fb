<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="design" name="Kiln Design" base-type="org.eclipse.core.runtime.text"
        file-extensions="kiln" default-charset="UTF-8"/>
    <content-type id="variation" name="Kiln Variation" base-type="org.eclipse.core.runtime.text"
        file-extensions="variation" default-charset="UTF-8"/>
    <content-type id="blif" name="BLIF Netlist" base-type="org.eclipse.core.runtime.text"
        file-extensions="blif,eblif" default-charset="UTF-8"/>
    <content-type id="sdc" name="SDC Timing Constraints" base-type="org.eclipse.core.runtime.text"
        file-extensions="sdc" default-charset="UTF-8"/>
    <content-type id="architecture" name="VTR Architecture" base-type="org.eclipse.core.runtime.xml"
        file-extensions="xml">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="architecture"/>
      </describer>
    </content-type>
    <content-type id="directives" name="Placement Directives" base-type="org.eclipse.core.runtime.xml"
        file-extensions="xml">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="vpr_constraints"/>
      </describer>
    </content-type>
  </extension>

  <extension point="org.eclipse.core.resources.natures" id="nature" name="Kiln">
    <runtime>
      <run class="org.kilneda.launch.KilnNature"/>
    </runtime>
    <builder id="org.kilneda.launch.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Kiln Validation">
    <builder hasNature="true">
      <run class="org.kilneda.launch.DesignBuilder"/>
    </builder>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="problem" name="Kiln Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="owner"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="runProblem" name="Kiln Run Problem">
    <super type="org.kilneda.launch.problem"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="timing" name="Timing Violation">
    <super type="org.kilneda.launch.problem"/>
    <attribute name="check"/>
    <attribute name="slackPs"/>
    <attribute name="clock"/>
    <attribute name="start"/>
    <attribute name="end"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.kilneda.launch.run" name="Kiln Design" modes="run"
        delegate="org.kilneda.launch.run.RunDelegate"/>
    <launchConfigurationType id="org.kilneda.launch.partition" name="Kiln Partition" modes="run"
        delegate="org.kilneda.launch.run.PartitionDelegate"/>
    <launchConfigurationType id="org.kilneda.launch.sweep" name="Kiln Sweep" modes="run"
        delegate="org.kilneda.launch.run.SweepDelegate"/>
    <launchConfigurationType id="org.kilneda.launch.reliability" name="Kiln Reliability" modes="run"
        delegate="org.kilneda.launch.run.ReliabilityDelegate"/>
  </extension>

  <extension point="org.eclipse.core.runtime.applications" id="batch">
    <application>
      <run class="org.kilneda.launch.batch.BatchApplication"/>
    </application>
  </extension>
</plugin>
