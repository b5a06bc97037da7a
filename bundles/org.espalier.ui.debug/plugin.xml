<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="runObservers" name="Run Observers" schema="schema/runObservers.exsd"/>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.espalier.simulation" name="Simulation" modes="run"
        delegate="org.espalier.ui.debug.launcher.CommandDelegate"/>
    <launchConfigurationType id="org.espalier.experiment" name="Experiment" modes="run"
        delegate="org.espalier.ui.debug.launcher.CommandDelegate"/>
    <launchConfigurationType id="org.espalier.replay" name="Run of a Study" modes="run"
        delegate="org.espalier.ui.debug.launcher.CommandDelegate"/>
    <launchConfigurationType id="org.espalier.test" name="Model Tests" modes="run"
        delegate="org.espalier.ui.debug.launcher.CommandDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.espalier.simulation.image" configTypeID="org.espalier.simulation"
        icon="platform:/plugin/org.espalier.ui/icons/espalier16.svg"/>
    <launchConfigurationTypeImage id="org.espalier.experiment.image" configTypeID="org.espalier.experiment"
        icon="platform:/plugin/org.espalier.ui.editor/icons/study.svg"/>
    <launchConfigurationTypeImage id="org.espalier.replay.image" configTypeID="org.espalier.replay"
        icon="icons/replay.svg"/>
    <launchConfigurationTypeImage id="org.espalier.test.image" configTypeID="org.espalier.test"
        icon="platform:/plugin/org.espalier.ui.editor/icons/test.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.espalier.simulation.tabs" type="org.espalier.simulation"
        class="org.espalier.ui.debug.tab.TabGroup" description="Simulate a model"/>
    <launchConfigurationTabGroup id="org.espalier.experiment.tabs" type="org.espalier.experiment"
        class="org.espalier.ui.debug.tab.TabGroup" description="Run a study"/>
    <launchConfigurationTabGroup id="org.espalier.replay.tabs" type="org.espalier.replay"
        class="org.espalier.ui.debug.tab.TabGroup" description="Repeat one run of a study, with its design and seed"/>
    <launchConfigurationTabGroup id="org.espalier.test.tabs" type="org.espalier.test"
        class="org.espalier.ui.debug.tab.TabGroup" description="Run model tests"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.espalier.ui.debug.shortcut" label="Simulation, Experiment or Test" modes="run"
        class="org.espalier.ui.debug.launcher.RunShortcut"
        icon="platform:/plugin/org.espalier.ui/icons/espalier16.svg">
      <configurationType id="org.espalier.simulation"/>
      <configurationType id="org.espalier.experiment"/>
      <configurationType id="org.espalier.test"/>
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
    <shortcut id="org.espalier.ui.debug.tests" label="Model Tests" modes="run"
        class="org.espalier.ui.debug.launcher.RunShortcut" icon="platform:/plugin/org.espalier.ui.editor/icons/test.svg">
      <configurationType id="org.espalier.test"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IContainer"/>
                <test property="org.eclipse.core.resources.projectNature" value="org.espalier.ui.nature"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.espalier.ui.run" class="org.espalier.ui.debug.launcher.RunHandler"/>
  </extension>
  <!-- Puts Run As into a resource's context menu. The platform looks for this declaration, and never for the class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.espalier.ui.debug.sourceLinks" processType="org.espalier.command"
        class="org.espalier.ui.debug.console.SourceLinks"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
