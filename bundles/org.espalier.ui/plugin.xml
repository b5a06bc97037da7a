<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Espalier">
      <property name="appName" value="Espalier"/>
      <property name="windowImages" value="icons/espalier16.svg,icons/espalier.svg"/>
      <property name="aboutImage" value="icons/espalier.svg"/>
      <property name="aboutText"
          value="Espalier&#10;&#10;A modeling environment for discrete-event simulation in the DEVS formalism.&#10;&#10;Built on the Eclipse Platform, EMF and Xtext."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="devs" name="DEVS Model" base-type="org.eclipse.core.runtime.text" file-extensions="devs"
        default-charset="UTF-8" describer="org.espalier.ui.encoding.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="org.espalier.ui.devs" class="org.espalier.ui.encoding.Saving"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.espalier.ui.modeling" name="Modeling" class="org.espalier.ui.ModelingPerspective"
        icon="icons/espalier16.svg">
      <description>Edit and simulate DEVS models.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <!-- The product has no help browser for these to open. -->
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.espalier.ui.NoHelpButtons"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.espalier.ui.imports" name="Espalier"/>
    <wizard id="org.espalier.ui.wizards.import" name="MS4 Me, FCL or XMI Models" category="org.espalier.ui.imports"
        class="org.espalier.ui.wizards.ImportWizard" icon="icons/model-file.svg">
      <description>Convert other tools' files to .devs.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.espalier.ui.exports" name="Espalier"/>
    <wizard id="org.espalier.ui.wizards.xmi" name="Models as XMI" category="org.espalier.ui.exports"
        class="org.espalier.ui.wizards.XmiExportWizard" icon="icons/model-file.svg">
      <description>Write a project's models for other EMF tools.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.espalier.ui.wizards" name="Espalier"/>
    <wizard id="org.espalier.ui.wizards.example" name="Example Project" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.ExampleWizard" icon="icons/espalier16.svg" project="true">
      <description>Copy an example into the workspace.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.file" name="Model File" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.ModelFileWizard" icon="icons/model-file.svg">
      <description>Create a .devs file.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.project" name="Model Project" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.ProjectWizard" icon="icons/espalier16.svg" project="true">
      <description>Create a project for models.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.atomic" name="Atomic Model" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/atomic.svg">
      <description>Create a model with state, phases and transitions.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.coupled" name="Coupled Model" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/coupled.svg">
      <description>Create a model made of other models.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.ses" name="System Entity Structure" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/structure.svg">
      <description>Create a family of designs.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.pruning" name="Pruning" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/choice.svg">
      <description>Create a choice among the designs of a structure.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.experiment" name="Experiment" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/study.svg">
      <description>Create a study that runs and measures a model.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.test" name="Model Test" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/test.svg">
      <description>Create a test of what a model does.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.record" name="Record" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/type.svg">
      <description>Create a type with named fields.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.enum" name="Enum" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/type.svg">
      <description>Create a type with a few named values.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.union" name="Union" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/type.svg">
      <description>Create a type with cases that carry fields.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.function" name="Function" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/function.svg">
      <description>Create a function.</description>
    </wizard>
    <wizard id="org.espalier.ui.wizards.constant" name="Constant" category="org.espalier.ui.wizards"
        class="org.espalier.ui.wizards.DeclarationWizard"
        icon="platform:/plugin/org.espalier.ui.editor/icons/constant.svg">
      <description>Create a named value.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.espalier.ui.views" name="Espalier"/>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.espalier.ui.welcome" label="Welcome" icon="icons/espalier16.svg"
        class="org.espalier.ui.welcome.WelcomePart"/>
    <introProductBinding introId="org.espalier.ui.welcome" productId="org.espalier.ui.product"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.espalier.ui.run" name="Run an Example">
      <commandParameter id="file" name="File" optional="false"/>
    </command>
  </extension>
</plugin>
