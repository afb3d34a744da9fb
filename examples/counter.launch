<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.kilneda.launch.run">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/examples/counter.kiln"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.kilneda.design" value="/examples/counter.kiln"/>
    <stringAttribute key="org.kilneda.period" value="5"/>
    <stringAttribute key="org.kilneda.version" value="1"/>
</launchConfiguration>
