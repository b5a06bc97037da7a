<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Sirius only instantiates this class. That starts the bundle, which registers the viewpoint. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.espalier.sirius" name="Espalier" class="org.espalier.sirius.Activator"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:handles:1" class="org.espalier.sirius.handles.HandlesPackage" genModel="model/handles.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="devs" class="org.espalier.sirius.resource.ModelResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:espalier:handles:1" class="org.espalier.sirius.providers.HandleProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.espalier.sirius.arranging.ArrangerFactory">
      <Priority name="High"/>
    </layoutProvider>
  </extension>
</plugin>
