<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.espalier.ui.devs" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.espalier.ui.devs" icon="platform:/plugin/org.espalier.ui/icons/model-file.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.espalier.ui.devs"
        class="org.espalier.ui.editor.colouring.ColouringReconciler"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.assist.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.assist.ModelHover"
        id="org.espalier.ui.editor.hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.assist.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.structure.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.structure.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.editing.AutoIndent"/>
    <autoEditStrategy contentType="org.espalier.ui.devs" class="org.espalier.ui.encoding.DoubtGuard"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.espalier.ui.devs" class="org.espalier.ui.editor.editing.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.espalier.ui.editor.declarations" name="Espalier Declarations"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.espalier.ui.editor.navigation.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.espalier.ui.editor.structure.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <view id="org.eclipse.ui.views.ContentOutline" relative="org.eclipse.ui.navigator.ProjectExplorer"
          relationship="bottom" ratio="0.58"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.espalier.ui.editor.references" label="Model References"
        searchResultClass="org.espalier.ui.editor.navigation.ReferenceResult"
        class="org.espalier.ui.editor.navigation.ReferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.espalier.ui.editor.problem" class="org.espalier.ui.editor.assist.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.espalier.ui.editor.tester" namespace="org.espalier.ui.editor" properties="editsModel"
        type="org.eclipse.ui.texteditor.ITextEditor" class="org.espalier.ui.editor.models.ModelEditors"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.espalier.ui.editor.active">
      <with variable="activePart">
        <instanceof value="org.eclipse.ui.texteditor.ITextEditor"/>
        <test property="org.espalier.ui.editor.editsModel" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.espalier.ui.editor.commands" name="Espalier Source"/>
    <command id="org.espalier.ui.editor.format" categoryId="org.espalier.ui.editor.commands" name="Format"
        description="Format the selection, or the whole model file"/>
    <command id="org.espalier.ui.editor.toggleComment" categoryId="org.espalier.ui.editor.commands" name="Toggle Comment"
        description="Turn the selected lines into comments, or back"/>
    <command id="org.espalier.ui.editor.rename" categoryId="org.espalier.ui.editor.commands" name="Rename"
        description="Rename a declaration and all its uses"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.espalier.ui.editor.format" class="org.espalier.ui.editor.editing.FormatHandler">
      <activeWhen><reference definitionId="org.espalier.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.espalier.ui.editor.toggleComment" class="org.espalier.ui.editor.editing.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.espalier.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.espalier.ui.editor.rename" class="org.espalier.ui.editor.rename.RenameHandler">
      <activeWhen><reference definitionId="org.espalier.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.espalier.ui.editor.navigation.FindReferencesHandler">
      <activeWhen><reference definitionId="org.espalier.ui.editor.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.espalier.ui.editor.format" sequence="M1+M2+F"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.espalier.ui.editor.toggleComment" sequence="M1+/"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.espalier.ui.editor.toggleComment" sequence="M1+7"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.espalier.ui.editor.rename" sequence="M2+M3+R"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.espalier.ui.editor.rename" label="Rename...">
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.espalier.ui.editor.format">
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.espalier.ui.editor.toggleComment">
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.espalier.ui.editor.source" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.espalier.ui.editor.active"/></visibleWhen>
        <command commandId="org.espalier.ui.editor.toggleComment"/>
        <command commandId="org.espalier.ui.editor.format"/>
        <command commandId="org.espalier.ui.editor.rename" label="Rename..."/>
        <separator name="navigate" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.espalier.ui.editor.colours" label="Espalier"/>
    <colorDefinition id="org.espalier.ui.editor.keyword" categoryId="org.espalier.ui.editor.colours"
        label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.espalier.ui.editor.number" categoryId="org.espalier.ui.editor.colours"
        label="Numbers" value="156,78,0"/>
    <colorDefinition id="org.espalier.ui.editor.text" categoryId="org.espalier.ui.editor.colours"
        label="Texts" value="42,0,255"/>
    <colorDefinition id="org.espalier.ui.editor.comment" categoryId="org.espalier.ui.editor.colours"
        label="Comments" value="54,115,84"/>
    <colorDefinition id="org.espalier.ui.editor.docComment" categoryId="org.espalier.ui.editor.colours"
        label="Doc comments" value="63,95,191"/>
    <colorDefinition id="org.espalier.ui.editor.model" categoryId="org.espalier.ui.editor.colours"
        label="Models" value="0,92,140"/>
    <colorDefinition id="org.espalier.ui.editor.type" categoryId="org.espalier.ui.editor.colours"
        label="Types" value="0,112,112"/>
    <colorDefinition id="org.espalier.ui.editor.function" categoryId="org.espalier.ui.editor.colours"
        label="Functions" value="110,84,20"/>
    <colorDefinition id="org.espalier.ui.editor.constant" categoryId="org.espalier.ui.editor.colours"
        label="Constants and cases" value="0,0,192"/>
    <colorDefinition id="org.espalier.ui.editor.parameter" categoryId="org.espalier.ui.editor.colours"
        label="Parameters" value="106,62,62"/>
    <colorDefinition id="org.espalier.ui.editor.state" categoryId="org.espalier.ui.editor.colours"
        label="State variables" value="0,50,200"/>
    <colorDefinition id="org.espalier.ui.editor.port" categoryId="org.espalier.ui.editor.colours"
        label="Ports" value="176,48,20"/>
    <colorDefinition id="org.espalier.ui.editor.phase" categoryId="org.espalier.ui.editor.colours"
        label="Phases" value="120,50,180"/>
    <colorDefinition id="org.espalier.ui.editor.component" categoryId="org.espalier.ui.editor.colours"
        label="Components" value="20,110,40"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension id="org.espalier.ui.nature" name="Espalier Models" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.espalier.ui.workspace.ModelNature"/></runtime>
    <builder id="org.espalier.ui.builder"/>
    <content-type id="org.espalier.ui.devs"/>
  </extension>
  <extension id="org.espalier.ui.builder" name="Espalier Model Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.espalier.ui.editor.problems.ModelBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.espalier.ui.editor.problems.LiveValidation"/>
  </extension>
</plugin>
