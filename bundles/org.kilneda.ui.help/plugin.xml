<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.kilneda.ui.help.manual" name="Manual" category="org.kilneda.ui" icon="icons/manual.svg"
        class="org.kilneda.ui.help.ManualView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.kilneda.ui.perspective">
      <view id="org.kilneda.ui.help.manual" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45"
          visible="false"/>
      <viewShortcut id="org.kilneda.ui.help.manual"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.kilneda.ui.help.open" name="Kiln Manual" categoryId="org.kilneda.ui"
        description="Open the contents of the manual" defaultHandler="org.kilneda.ui.help.ManualView$OpenHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.kilneda.ui.help.open" mnemonic="M" icon="icons/manual.svg"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.kilneda.ui.help.ContextHelp"/>
  </extension>
</plugin>
