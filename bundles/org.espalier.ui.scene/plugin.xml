<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.scene" name="Scene" category="org.espalier.ui.views" icon="icons/oblique.svg"
        class="org.espalier.ui.scene.SceneView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <view id="org.espalier.ui.scene" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45" visible="false"/>
      <viewShortcut id="org.espalier.ui.scene"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.debug.ui.DebugPerspective">
      <view id="org.espalier.ui.scene" relative="org.eclipse.debug.ui.VariableView" relationship="stack"/>
      <viewShortcut id="org.espalier.ui.scene"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.espalier.ui.scene.file" name="Scene View" extensions="scene" default="true" icon="icons/oblique.svg"
        launcher="org.espalier.ui.scene.SceneOpener"/>
  </extension>

  <extension point="org.espalier.ui.debug.runObservers">
    <observer launchType="org.espalier.simulation" class="org.espalier.ui.scene.SceneObserver"/>
    <observer launchType="org.espalier.replay" class="org.espalier.ui.scene.SceneObserver"/>
  </extension>
</plugin>
