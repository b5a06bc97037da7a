<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.pruning" name="Pruning" category="org.espalier.ui.views" icon="icons/pruning.svg"
        class="org.espalier.ui.pruning.PruningView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <view id="org.espalier.ui.pruning" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45" visible="false"/>
      <viewShortcut id="org.espalier.ui.pruning"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.eclipse.ui.views.showView" label="Prune..." icon="icons/pruning.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.espalier.ui.pruning"/>
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
