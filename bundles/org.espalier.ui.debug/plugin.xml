<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.espalier.simulation" name="Simulation" modes="run"
        delegate="org.espalier.ui.debug.launcher.SimulationDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.espalier.ui.debug.image" configTypeID="org.espalier.simulation"
        icon="platform:/plugin/org.espalier.ui/icons/espalier16.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.espalier.ui.debug.tabs" type="org.espalier.simulation"
        class="org.espalier.ui.debug.tab.SimulationTabGroup" description="Simulate a model"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.espalier.ui.debug.shortcut" label="Simulation" modes="run"
        class="org.espalier.ui.debug.launcher.SimulationShortcut"
        icon="platform:/plugin/org.espalier.ui/icons/espalier16.svg">
      <configurationType id="org.espalier.simulation"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <test property="org.eclipse.core.resources.extension" value="devs"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <!-- Puts Run As into a file's context menu. The platform looks for this declaration, and never for the class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.espalier.ui.debug.sourceLinks" processType="org.espalier.simulation"
        class="org.espalier.ui.debug.console.SourceLinks"/>
  </extension>
</plugin>
