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
