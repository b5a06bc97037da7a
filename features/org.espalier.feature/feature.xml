<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.espalier.feature" label="Espalier" provider-name="Espalier" version="0.1.0.qualifier">
  <description>A modeling environment for discrete-event simulation in the DEVS formalism.</description>
  <plugin id="org.espalier.engine" version="0.0.0"/>
  <plugin id="org.espalier.runtime" version="0.0.0"/>
  <plugin id="org.espalier.runner" version="0.0.0"/>
  <plugin id="org.espalier.model" version="0.0.0"/>
  <plugin id="org.espalier.library" version="0.0.0"/>
  <plugin id="org.espalier.lang" version="0.0.0"/>
  <plugin id="org.espalier.synthesis" version="0.0.0"/>
  <plugin id="org.espalier.compiler" version="0.0.0"/>
  <plugin id="org.espalier.study" version="0.0.0"/>
  <plugin id="org.espalier.cluster" version="0.0.0"/>
  <plugin id="org.espalier.interchange" version="0.0.0"/>
  <plugin id="org.espalier.scene" version="0.0.0"/>
  <plugin id="org.espalier.debug" version="0.0.0"/>
  <plugin id="org.espalier.cli" version="0.0.0"/>
  <plugin id="org.espalier.lang.ide" version="0.0.0"/>
  <plugin id="org.espalier.lsp" version="0.0.0"/>
  <plugin id="org.espalier.diagram" version="0.0.0"/>
  <plugin id="org.espalier.ui" version="0.0.0"/>
  <plugin id="org.espalier.ui.editor" version="0.0.0"/>
  <plugin id="org.espalier.ui.pruning" version="0.0.0"/>
  <plugin id="org.espalier.ui.debug" version="0.0.0"/>
  <plugin id="org.espalier.ui.debugger" version="0.0.0"/>
  <plugin id="org.espalier.ui.diagram" version="0.0.0"/>
  <plugin id="org.espalier.ui.team" version="0.0.0"/>
  <plugin id="org.espalier.ui.modelbase" version="0.0.0"/>
  <plugin id="org.espalier.ui.scene" version="0.0.0"/>
  <plugin id="org.espalier.ui.results" version="0.0.0"/>
</feature>
