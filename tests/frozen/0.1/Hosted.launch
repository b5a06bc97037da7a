<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.espalier.simulation">
    <stringAttribute key="org.espalier.simulation.cluster" value="lab.cluster"/>
    <intAttribute key="org.espalier.simulation.format" value="3"/>
    <stringAttribute key="org.espalier.simulation.model" value="works.Works"/>
    <stringAttribute key="org.espalier.simulation.placement" value="lab.placement"/>
    <stringAttribute key="org.espalier.simulation.project" value="works"/>
</launchConfiguration>
