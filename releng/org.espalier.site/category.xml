<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.espalier.feature"><category name="espalier"/></feature>
  <feature id="org.espalier.sirius.feature"><category name="espalier"/></feature>
  <category-def name="espalier" label="Espalier"/>
</site>
