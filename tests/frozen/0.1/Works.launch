<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.espalier.simulation">
    <booleanAttribute key="org.espalier.simulation.classic" value="true"/>
    <intAttribute key="org.espalier.simulation.format" value="1"/>
    <stringAttribute key="org.espalier.simulation.model" value="works.Works"/>
    <mapAttribute key="org.espalier.simulation.parameters">
        <mapEntry key="ovens" value="3"/>
    </mapAttribute>
    <stringAttribute key="org.espalier.simulation.project" value="works"/>
    <stringAttribute key="org.espalier.simulation.seed" value="7"/>
    <stringAttribute key="org.espalier.simulation.until" value="10"/>
</launchConfiguration>
