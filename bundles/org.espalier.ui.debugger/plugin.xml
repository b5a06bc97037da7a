<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchDelegates">
    <launchDelegate id="org.espalier.ui.debugger.simulation" type="org.espalier.simulation" modes="debug" name="Espalier Debugger"
        delegate="org.espalier.ui.debugger.launching.DebugDelegate"/>
    <launchDelegate id="org.espalier.ui.debugger.replay" type="org.espalier.replay" modes="debug" name="Espalier Debugger"
        delegate="org.espalier.ui.debugger.launching.DebugDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.espalier.ui.debugger.shortcut" label="Simulation" modes="debug"
        class="org.espalier.ui.debug.launcher.RunShortcut" icon="platform:/plugin/org.espalier.ui/icons/espalier16.svg">
      <configurationType id="org.espalier.simulation"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.contentTypeId" value="org.espalier.ui.devs"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.espalier.debugger" class="org.espalier.ui.debugger.presentation.Presentation"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding debugModelId="org.espalier.debugger" contextId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.espalier.debugger"
        delegateClass="org.espalier.ui.debugger.presentation.WatchEvaluator"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.jface.text.ITextViewer" class="org.espalier.ui.debugger.presentation.FrameValues">
      <adapter type="org.espalier.ui.editor.assist.HoverValues"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.editors.documentProviders">
    <provider id="org.espalier.ui.debugger.builtInDocuments" inputTypes="org.espalier.ui.editor.navigation.BuiltInInput"
        class="org.espalier.ui.debugger.breakpoints.BuiltInDocuments"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="breakpoint" name="Simulation Breakpoint">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.espalier.ui.debugger.breakpoint" name="Simulation Breakpoints"
        markerType="org.espalier.ui.debugger.breakpoint" class="org.espalier.ui.debugger.breakpoints.SimulationBreakpoint"/>
  </extension>
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="org.espalier.ui.debugger.toggler" class="org.espalier.ui.debugger.breakpoints.Toggler">
      <enablement><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></enablement>
    </toggleTargetFactory>
  </extension>
  <!-- No newer extension point reaches a double click on the ruler. -->
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.espalier.ui.debugger.ruler" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="org.espalier.ui.debugger.ruler.toggle" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.debugger.components" name="Components" category="org.eclipse.debug.ui"
        class="org.espalier.ui.debugger.views.ComponentsView" icon="platform:/plugin/org.espalier.ui.editor/icons/coupled.svg"/>
    <view id="org.espalier.ui.debugger.agenda" name="Future Events" category="org.eclipse.debug.ui"
        class="org.espalier.ui.debugger.views.AgendaView" icon="icons/agenda.svg"/>
    <view id="org.espalier.ui.debugger.log" name="Event Log" category="org.eclipse.debug.ui"
        class="org.espalier.ui.debugger.views.EventLogView" icon="icons/log.svg"/>
    <view id="org.espalier.ui.debugger.chart" name="Sequence Chart" category="org.eclipse.debug.ui"
        class="org.espalier.ui.debugger.chart.SequenceChartView" icon="icons/chart.svg"/>
    <view id="org.espalier.ui.debugger.causes" name="Causes" category="org.eclipse.debug.ui"
        class="org.espalier.ui.debugger.views.CausesView" icon="icons/why.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.debug.ui.DebugPerspective">
      <view id="org.espalier.ui.debugger.components" relative="org.eclipse.debug.ui.DebugView" relationship="bottom" ratio="0.36"/>
      <view id="org.espalier.ui.debugger.agenda" relative="org.espalier.ui.debugger.components" relationship="bottom" ratio="0.58"/>
      <view id="org.espalier.ui.debugger.log" relative="org.eclipse.ui.console.ConsoleView" relationship="left"
          ratio="0.76"/>
      <view id="org.espalier.ui.debugger.chart" relative="org.espalier.ui.debugger.log" relationship="stack"/>
      <view id="org.espalier.ui.debugger.causes" relative="org.espalier.ui.debugger.chart" relationship="stack"/>
      <view id="org.eclipse.debug.ui.ExpressionView" relative="org.eclipse.debug.ui.VariableView" relationship="stack"/>
      <viewShortcut id="org.espalier.ui.debugger.components"/>
      <viewShortcut id="org.espalier.ui.debugger.agenda"/>
      <viewShortcut id="org.espalier.ui.debugger.log"/>
      <viewShortcut id="org.espalier.ui.debugger.chart"/>
      <viewShortcut id="org.espalier.ui.debugger.causes"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.espalier.ui.modeling">
      <perspectiveShortcut id="org.eclipse.debug.ui.DebugPerspective"/>
      <actionSet id="org.eclipse.debug.ui.breakpointActionSet"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.espalier.ui.debugger.trace" name="Event Views" extensions="trace" default="true" icon="icons/chart.svg"
        launcher="org.espalier.ui.debugger.timeline.TraceOpener"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.espalier.ui.debugger.stepBack" name="Step Back" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back by one statement"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.reverseResume" name="Reverse Resume" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back to the previous breakpoint"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.nextTransition" name="Next Transition" categoryId="org.eclipse.debug.ui.category.run"
        description="Steps to the next transition"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.nextStep" name="Next Simulation Step" categoryId="org.eclipse.debug.ui.category.run"
        description="Steps to the first event of the next step"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.nextInstant" name="Next Instant" categoryId="org.eclipse.debug.ui.category.run"
        description="Steps until the clock advances"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.nextOfComponent" name="Next Event of Component" categoryId="org.eclipse.debug.ui.category.run"
        description="Steps to the next event of the selected component"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.previousTransition" name="Previous Transition" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back to the previous transition"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.previousStep" name="Previous Simulation Step" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back to the first event of a step"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.previousInstant" name="Previous Instant" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back to the first event of an instant"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.previousOfComponent" name="Previous Event of Component" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back to the previous event of the selected component"
        defaultHandler="org.espalier.ui.debugger.commands.StepHandler"/>
    <command id="org.espalier.ui.debugger.goTo" name="Go to Time or Event..." categoryId="org.eclipse.debug.ui.category.run"
        description="Goes forwards or backwards to a time or an event"
        defaultHandler="org.espalier.ui.debugger.commands.TimelineHandler"/>
    <command id="org.espalier.ui.debugger.why" name="Why?" categoryId="org.eclipse.debug.ui.category.run"
        description="Shows the chain of causes of the current event"
        defaultHandler="org.espalier.ui.debugger.commands.TimelineHandler"/>
    <command id="org.espalier.ui.debugger.earlier" name="Show Earlier Events" categoryId="org.eclipse.debug.ui.category.run"
        description="Loads more events before those shown"
        defaultHandler="org.espalier.ui.debugger.commands.TimelineHandler"/>
    <command id="org.espalier.ui.debugger.later" name="Show Later Events" categoryId="org.eclipse.debug.ui.category.run"
        description="Loads more events after those shown"
        defaultHandler="org.espalier.ui.debugger.commands.TimelineHandler"/>
    <command id="org.espalier.ui.debugger.openTrace" name="Open Trace..." categoryId="org.eclipse.debug.ui.category.run"
        description="Shows a trace file in the event views"
        defaultHandler="org.espalier.ui.debugger.commands.OpenTraceHandler"/>
    <command id="org.espalier.ui.debugger.inject" name="Inject Message..." categoryId="org.eclipse.debug.ui.category.run"
        description="Sends a message to an input of the selected component"
        defaultHandler="org.espalier.ui.debugger.commands.InjectHandler"/>
    <command id="org.espalier.ui.debugger.saveTest" name="Save Run as Test..." categoryId="org.eclipse.debug.ui.category.run"
        description="Saves the inputs and outputs so far as a model test"
        defaultHandler="org.espalier.ui.debugger.commands.SaveTestHandler"/>
    <command id="org.espalier.ui.debugger.lastChange" name="Go to Last Change" categoryId="org.eclipse.debug.ui.category.run"
        description="Goes back to the statement that last changed the variable"
        defaultHandler="org.espalier.ui.debugger.commands.VariableHandler"/>
    <command id="org.espalier.ui.debugger.watchChange" name="Break on Change" categoryId="org.eclipse.debug.ui.category.run"
        description="Sets a breakpoint on the changes of the variable"
        defaultHandler="org.espalier.ui.debugger.commands.VariableHandler"/>
    <command id="org.espalier.ui.debugger.addBreakpoint" name="Add Simulation Breakpoint..." categoryId="org.eclipse.debug.ui.category.run"
        description="Sets a breakpoint on a phase, a port, a state variable or a time"
        defaultHandler="org.espalier.ui.debugger.breakpoints.BreakpointHandler"/>
    <command id="org.espalier.ui.debugger.toggleBreakpoint" name="Toggle Breakpoint" categoryId="org.eclipse.debug.ui.category.run"
        description="Sets or removes the breakpoint of the line that was clicked on the ruler"
        defaultHandler="org.espalier.ui.debugger.breakpoints.BreakpointHandler"/>
    <command id="org.espalier.ui.debugger.editBreakpoint" name="Breakpoint Properties..." categoryId="org.eclipse.debug.ui.category.run"
        description="Sets the instance, the condition and the hit count of a breakpoint"
        defaultHandler="org.espalier.ui.debugger.breakpoints.BreakpointHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.espalier.ui.debugger.stepBack" icon="icons/step-back.svg"/>
    <image commandId="org.espalier.ui.debugger.reverseResume" icon="icons/reverse.svg"/>
    <image commandId="org.espalier.ui.debugger.nextTransition" icon="icons/transition.svg"/>
    <image commandId="org.espalier.ui.debugger.nextStep" icon="icons/step.svg"/>
    <image commandId="org.espalier.ui.debugger.nextInstant" icon="icons/instant.svg"/>
    <image commandId="org.espalier.ui.debugger.nextOfComponent" icon="icons/component.svg"/>
    <image commandId="org.espalier.ui.debugger.goTo" icon="icons/time.svg"/>
    <image commandId="org.espalier.ui.debugger.why" icon="icons/why.svg"/>
    <image commandId="org.espalier.ui.debugger.earlier" icon="icons/earlier.svg"/>
    <image commandId="org.espalier.ui.debugger.later" icon="icons/later.svg"/>
    <image commandId="org.espalier.ui.debugger.openTrace" icon="platform:/plugin/org.eclipse.debug.ui/icons/full/obj16/fldr_obj.svg"/>
    <image commandId="org.espalier.ui.debugger.inject" icon="icons/inject.svg"/>
    <image commandId="org.espalier.ui.debugger.lastChange" icon="icons/step-back.svg"/>
    <image commandId="org.espalier.ui.debugger.watchChange" icon="icons/break-state.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.espalier.ui.debugger.stepBack" sequence="M2+F6" contextId="org.eclipse.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.espalier.ui.debugger.reverseResume" sequence="M2+F8" contextId="org.eclipse.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.espalier.ui.debugger.nextTransition" sequence="F9" contextId="org.eclipse.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.espalier.ui.debugger.previousTransition" sequence="M2+F9" contextId="org.eclipse.debug.ui.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.espalier.ui.debugger.debugging">
      <with variable="activeWorkbenchWindow.activePerspective">
        <equals value="org.eclipse.debug.ui.DebugPerspective"/>
      </with>
    </definition>
    <definition id="org.espalier.ui.debugger.onVariable">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false"><instanceof value="org.espalier.ui.debugger.model.SimulationVariable"/></iterate>
      </with>
    </definition>
    <definition id="org.espalier.ui.debugger.onBreakpoint">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false"><instanceof value="org.espalier.ui.debugger.breakpoints.SimulationBreakpoint"/></iterate>
      </with>
    </definition>
    <definition id="org.espalier.ui.debugger.inEditor">
      <with variable="activeEditorId">
        <equals value="org.eclipse.ui.genericeditor.GenericEditor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.espalier.ui.debugger.menu" label="Simulation" mnemonic="m">
        <command commandId="org.espalier.ui.debugger.nextTransition"/>
        <command commandId="org.espalier.ui.debugger.nextStep"/>
        <command commandId="org.espalier.ui.debugger.nextInstant"/>
        <command commandId="org.espalier.ui.debugger.nextOfComponent"/>
        <separator name="org.espalier.ui.debugger.backwards" visible="true"/>
        <command commandId="org.espalier.ui.debugger.stepBack"/>
        <command commandId="org.espalier.ui.debugger.previousTransition"/>
        <command commandId="org.espalier.ui.debugger.previousStep"/>
        <command commandId="org.espalier.ui.debugger.previousInstant"/>
        <command commandId="org.espalier.ui.debugger.previousOfComponent"/>
        <command commandId="org.espalier.ui.debugger.reverseResume"/>
        <separator name="org.espalier.ui.debugger.jumps" visible="true"/>
        <command commandId="org.espalier.ui.debugger.goTo"/>
        <command commandId="org.espalier.ui.debugger.why"/>
        <separator name="org.espalier.ui.debugger.changes" visible="true"/>
        <command commandId="org.espalier.ui.debugger.addBreakpoint"/>
        <command commandId="org.espalier.ui.debugger.inject"/>
        <command commandId="org.espalier.ui.debugger.saveTest"/>
        <separator name="org.espalier.ui.debugger.traces" visible="true"/>
        <command commandId="org.espalier.ui.debugger.openTrace"/>
        <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.espalier.ui.debugger.toolbar" label="Simulation">
        <command commandId="org.espalier.ui.debugger.reverseResume">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.stepBack">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.nextTransition">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.nextStep">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.nextInstant">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.nextOfComponent">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.goTo">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
        <command commandId="org.espalier.ui.debugger.why">
          <visibleWhen><reference definitionId="org.espalier.ui.debugger.debugging"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.espalier.ui.debugger.log">
      <command commandId="org.espalier.ui.debugger.why"/>
      <command commandId="org.espalier.ui.debugger.goTo"/>
      <command commandId="org.espalier.ui.debugger.earlier"/>
      <command commandId="org.espalier.ui.debugger.later"/>
      <command commandId="org.espalier.ui.debugger.openTrace"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.espalier.ui.debugger.chart">
      <command commandId="org.espalier.ui.debugger.why"/>
      <command commandId="org.espalier.ui.debugger.goTo"/>
      <command commandId="org.espalier.ui.debugger.earlier"/>
      <command commandId="org.espalier.ui.debugger.later"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.espalier.ui.debugger.causes">
      <command commandId="org.espalier.ui.debugger.why"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.espalier.ui.debugger.components">
      <command commandId="org.espalier.ui.debugger.nextOfComponent"/>
      <command commandId="org.espalier.ui.debugger.inject"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.espalier.ui.debugger.log">
      <command commandId="org.espalier.ui.debugger.why"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.espalier.ui.debugger.chart">
      <command commandId="org.espalier.ui.debugger.why"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.espalier.ui.debugger.components">
      <command commandId="org.espalier.ui.debugger.nextOfComponent"/>
      <command commandId="org.espalier.ui.debugger.previousOfComponent"/>
      <command commandId="org.espalier.ui.debugger.inject"/>
      <command commandId="org.espalier.ui.debugger.addBreakpoint"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.VariableView?after=variableGroup">
      <command commandId="org.espalier.ui.debugger.lastChange">
        <visibleWhen><reference definitionId="org.espalier.ui.debugger.onVariable"/></visibleWhen>
      </command>
      <command commandId="org.espalier.ui.debugger.watchChange">
        <visibleWhen><reference definitionId="org.espalier.ui.debugger.onVariable"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.espalier.ui.debugger.editBreakpoint">
        <visibleWhen><reference definitionId="org.espalier.ui.debugger.onBreakpoint"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.debug.ui.BreakpointView">
      <command commandId="org.espalier.ui.debugger.addBreakpoint"/>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorRulerContext?after=debug">
      <command commandId="org.espalier.ui.debugger.toggleBreakpoint">
        <visibleWhen><reference definitionId="org.espalier.ui.debugger.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.espalier.ui.debugger.editBreakpoint">
        <visibleWhen><reference definitionId="org.espalier.ui.debugger.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
