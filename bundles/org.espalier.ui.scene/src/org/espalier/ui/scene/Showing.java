package org.espalier.ui.scene;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IProject;
import org.espalier.scene.Film;

/** A film, with where it comes from. It grows for as long as its run lasts. */
record Showing(String title, Optional<IProject> project, Film film, BooleanSupplier isLive) {}
