<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.compare.structureMergeViewers">
    <viewer id="org.espalier.ui.team.changes" label="Model Changes"
        class="org.espalier.ui.team.compare.ChangesViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.espalier.ui.devs" structureMergeViewerId="org.espalier.ui.team.changes"/>
  </extension>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.espalier.ui.team.texts" label="Model Text"
        class="org.espalier.ui.team.compare.ModelTextsViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.espalier.ui.devs" contentMergeViewerId="org.espalier.ui.team.texts"/>
  </extension>

  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.espalier.ui.team.status" label="Git Status (Espalier)" lightweight="true" adaptable="true"
        state="true" location="BOTTOM_RIGHT" class="org.espalier.ui.team.status.StatusDecorator">
      <description>Marks the files that differ from the last commit, unless EGit is installed.</description>
      <enablement>
        <objectClass name="org.eclipse.core.resources.IResource"/>
      </enablement>
    </decorator>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.espalier.ui.team.history" name="Git History" category="org.eclipse.team.ui" icon="icons/history.svg"
        class="org.espalier.ui.team.history.HistoryView"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.espalier.ui.team.onResources">
      <or>
        <with variable="selection">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource"/>
          </iterate>
        </with>
        <reference definitionId="org.espalier.ui.team.onEditedFile"/>
      </or>
    </definition>
    <definition id="org.espalier.ui.team.onFile">
      <or>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <adapt type="org.eclipse.core.resources.IFile"/>
          </iterate>
        </with>
        <reference definitionId="org.espalier.ui.team.onEditedFile"/>
      </or>
    </definition>
    <definition id="org.espalier.ui.team.onEditedFile">
      <and>
        <with variable="activePart">
          <instanceof value="org.eclipse.ui.IEditorPart"/>
        </with>
        <with variable="activeEditorInput">
          <adapt type="org.eclipse.core.resources.IFile"/>
        </with>
      </and>
    </definition>
    <definition id="org.espalier.ui.team.withoutEGit">
      <with variable="org.eclipse.core.runtime.Platform">
        <not>
          <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.egit.ui"/>
        </not>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.espalier.ui.team.git" name="Git"/>
    <command id="org.espalier.ui.team.setUp" name="Set Up Git for Models" categoryId="org.espalier.ui.team.git"
        description="Make Git merge models by their structure, and ignore derived files"/>
    <command id="org.espalier.ui.team.commit" name="Commit..." categoryId="org.espalier.ui.team.git"
        description="Commit changed files to Git"/>
    <command id="org.espalier.ui.team.history" name="Show Git History" categoryId="org.espalier.ui.team.git"
        description="List the commits that changed a file"/>
    <command id="org.espalier.ui.team.compareWithHead" name="Compare with Last Commit"
        categoryId="org.espalier.ui.team.git" description="Compare a file with its last commit"/>
    <command id="org.espalier.ui.team.compareWithRevision" name="Compare with Git Revision..."
        categoryId="org.espalier.ui.team.git" description="Compare a file with a branch, a tag or a commit"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.espalier.ui.team.setUp" class="org.espalier.ui.team.commit.SetUpHandler">
      <enabledWhen><reference definitionId="org.espalier.ui.team.onResources"/></enabledWhen>
    </handler>
    <handler commandId="org.espalier.ui.team.commit" class="org.espalier.ui.team.commit.CommitHandler">
      <enabledWhen>
        <and>
          <reference definitionId="org.espalier.ui.team.onResources"/>
          <reference definitionId="org.espalier.ui.team.withoutEGit"/>
        </and>
      </enabledWhen>
    </handler>
    <handler commandId="org.espalier.ui.team.history" class="org.espalier.ui.team.history.ShowHistoryHandler">
      <enabledWhen>
        <and>
          <reference definitionId="org.espalier.ui.team.onFile"/>
          <reference definitionId="org.espalier.ui.team.withoutEGit"/>
        </and>
      </enabledWhen>
    </handler>
    <handler commandId="org.espalier.ui.team.compareWithHead"
        class="org.espalier.ui.team.history.CompareWithHeadHandler">
      <enabledWhen>
        <and>
          <reference definitionId="org.espalier.ui.team.onFile"/>
          <reference definitionId="org.espalier.ui.team.withoutEGit"/>
        </and>
      </enabledWhen>
    </handler>
    <handler commandId="org.espalier.ui.team.compareWithRevision"
        class="org.espalier.ui.team.history.CompareWithRevisionHandler">
      <enabledWhen>
        <and>
          <reference definitionId="org.espalier.ui.team.onFile"/>
          <reference definitionId="org.espalier.ui.team.withoutEGit"/>
        </and>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:team.main?after=group1">
      <command commandId="org.espalier.ui.team.commit" mnemonic="C">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.espalier.ui.team.history" mnemonic="G">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:team.main?after=group10">
      <command commandId="org.espalier.ui.team.setUp" mnemonic="U">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <!-- Compare makes this menu with an older extension point, so commands can only join it by declaring it again. -->
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="compareWithMenu" label="Compare With" mnemonic="a">
        <separator name="compareWithGroup"/>
        <command commandId="org.espalier.ui.team.compareWithHead" label="Last Commit" mnemonic="m">
          <visibleWhen checkEnabled="true"/>
        </command>
        <command commandId="org.espalier.ui.team.compareWithRevision" label="Git Revision..." mnemonic="G">
          <visibleWhen checkEnabled="true"/>
        </command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
