<?xml version="1.0" encoding="UTF-8"?>
<plugin>
	<extension point="org.eclipse.emf.ecore.generated_package">
		<package uri="urn:espalier:expressions:1" class="org.espalier.model.expressions.ExpressionsPackage" genModel="model/espalier.genmodel"/>
	</extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated espalier -->
      <package
            uri="urn:espalier:devs:1"
            class="org.espalier.model.devs.DevsPackage"
            genModel="model/espalier.genmodel"/>
   </extension>
</plugin>
