<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.modelBase" name="Model Base" category="org.espalier.ui.views" icon="icons/model-base.svg"
        class="org.espalier.ui.modelbase.ModelBaseView"/>
  </extension>
</plugin>
