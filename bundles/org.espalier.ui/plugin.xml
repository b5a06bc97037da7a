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
        default-charset="UTF-8"/>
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
  </extension>
</plugin>
