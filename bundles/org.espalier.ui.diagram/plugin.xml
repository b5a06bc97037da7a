<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.diagram" name="Diagram" category="org.espalier.ui.views" icon="icons/diagram.svg"
        class="org.espalier.ui.diagram.DiagramView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <view id="org.espalier.ui.diagram" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.4" visible="false"/>
      <viewShortcut id="org.espalier.ui.diagram"/>
      <viewShortcut id="org.eclipse.ui.views.PropertySheet"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.debug.ui.DebugPerspective">
      <view id="org.espalier.ui.diagram" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.4" visible="false"/>
      <viewShortcut id="org.espalier.ui.diagram"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.espalier.ui.diagram.show" name="Show Diagram" description="Shows the diagram of the open model beside its text"
        categoryId="org.eclipse.ui.category.navigate" defaultHandler="org.espalier.ui.diagram.ShowDiagramHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.espalier.ui.diagram.show" icon="icons/diagram.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.espalier.ui.diagram.show" sequence="M1+M2+D" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.espalier.ui.diagram.show">
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.espalier.ui.diagram.toolbar" label="Diagram">
        <command commandId="org.espalier.ui.diagram.show" tooltip="Show Diagram"/>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.espalier.ui.diagram.newName" name="Positions in diagrams"
        class="org.espalier.ui.diagram.positions.NameFollower">
      <enablement><with variable="element"><instanceof value="org.espalier.ui.editor.rename.SymbolRenamer"/></with></enablement>
    </renameParticipant>
    <renameParticipant id="org.espalier.ui.diagram.newFileName" name="Positions in diagrams"
        class="org.espalier.ui.diagram.positions.FileFollowers$OfRenaming">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IFile"/></with></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.espalier.ui.diagram.newFolder" name="Positions in diagrams"
        class="org.espalier.ui.diagram.positions.FileFollowers$OfMove">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IFile"/></with></enablement>
    </moveParticipant>
  </extension>
</plugin>
