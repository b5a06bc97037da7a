<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.espalier.sirius.feature" label="Espalier Sirius Viewpoints" provider-name="Espalier" version="0.1.0.qualifier">
  <description>Editable diagrams of Espalier's models, for an Eclipse that has Sirius.</description>
  <requires>
    <import feature="org.espalier.feature"/>
  </requires>
  <plugin id="org.espalier.sirius" version="0.0.0"/>
</feature>
