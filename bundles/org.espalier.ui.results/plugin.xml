<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.results.chart" name="Chart" category="org.espalier.ui.views" icon="icons/chart.svg"
        class="org.espalier.ui.results.chart.ChartView"/>
    <view id="org.espalier.ui.results.tests" name="Model Tests" category="org.espalier.ui.views"
        icon="platform:/plugin/org.espalier.ui.editor/icons/test.svg" class="org.espalier.ui.results.tests.TestView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <!-- Beside the Console, which comes to the front whenever a run prints. -->
      <view id="org.espalier.ui.results.chart" relative="org.eclipse.ui.console.ConsoleView" relationship="right"
          ratio="0.3" visible="false"/>
      <view id="org.espalier.ui.results.tests" relative="org.espalier.ui.results.chart" relationship="stack"
          visible="false"/>
      <viewShortcut id="org.espalier.ui.results.chart"/>
      <viewShortcut id="org.espalier.ui.results.tests"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="manifest" name="Manifest of a Study" base-type="org.eclipse.core.runtime.text"
        file-names="manifest.json" default-charset="UTF-8" describer="org.espalier.ui.results.study.ManifestDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.espalier.ui.results.study" name="Study Results" default="true"
        icon="platform:/plugin/org.espalier.ui.editor/icons/study.svg" class="org.espalier.ui.results.study.StudyEditor">
      <contentTypeBinding contentTypeId="org.espalier.ui.results.manifest"/>
    </editor>
  </extension>

  <extension point="org.espalier.ui.debug.runObservers">
    <observer launchType="org.espalier.experiment" class="org.espalier.ui.results.study.StudyObserver"/>
    <observer launchType="org.espalier.test" class="org.espalier.ui.results.tests.TestObserver"/>
    <observer launchType="org.espalier.simulation" class="org.espalier.ui.results.chart.ChartObserver"/>
    <observer launchType="org.espalier.replay" class="org.espalier.ui.results.chart.ChartObserver"/>
  </extension>
</plugin>
