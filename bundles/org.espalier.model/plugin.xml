<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:expressions:1" class="org.espalier.model.expressions.ExpressionsPackage" genModel="model/espalier.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:devs:1" class="org.espalier.model.devs.DevsPackage" genModel="model/espalier.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:ses:1" class="org.espalier.model.ses.SesPackage" genModel="model/espalier.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:experiments:1" class="org.espalier.model.experiments.ExperimentsPackage" genModel="model/espalier.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:architectures:1" class="org.espalier.model.architectures.ArchitecturesPackage" genModel="model/espalier.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:espalier:fuzzy:1" class="org.espalier.model.fuzzy.FuzzyPackage" genModel="model/espalier.genmodel"/>
  </extension>
</plugin>
