package org.espalier.ui.debug.launcher;

import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.espalier.lang.ide.launching.Launchable;

/** Whether a shortcut runs or debugs. */
enum Mode {
    RUN(
            ILaunchManager.RUN_MODE,
            "Run",
            IDebugUIConstants.ID_RUN_LAUNCH_GROUP,
            "nothing to run: no model that is not generic, no experiment and no test"),
    DEBUG(ILaunchManager.DEBUG_MODE, "Debug", IDebugUIConstants.ID_DEBUG_LAUNCH_GROUP, "no model that can be run");

    /** The platform's name for it, which is also its verb. */
    final String id;

    final String title;
    final String launchGroup;
    /** What a file has that offers nothing. */
    final String lack;

    Mode(String id, String title, String launchGroup, String lack) {
        this.id = id;
        this.title = title;
        this.launchGroup = launchGroup;
        this.lack = lack;
    }

    static Mode named(String id) {
        return DEBUG.id.equals(id) ? DEBUG : RUN;
    }

    boolean canLaunch(Launchable declaration) {
        return this == RUN || declaration.kind() == Launchable.Kind.MODEL;
    }
}
