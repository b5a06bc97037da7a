<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.espalier.experiment">
    <stringAttribute key="org.espalier.experiment.experiment" value="works.Paces"/>
    <intAttribute key="org.espalier.experiment.format" value="2"/>
    <stringAttribute key="org.espalier.experiment.jvmOptions" value="-Xmx1g&#10;-ea"/>
    <mapAttribute key="org.espalier.experiment.parameters"/>
    <stringAttribute key="org.espalier.experiment.project" value="works"/>
    <stringAttribute key="org.espalier.experiment.results" value="results"/>
    <stringAttribute key="org.espalier.experiment.threads" value="2"/>
</launchConfiguration>
