package org.espalier.ui.tests;

import com.google.common.collect.Maps;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.ModelChoice;
import org.espalier.sirius.resource.ModelResource;
import org.espalier.sirius.resource.Shown;
import org.espalier.sirius.services.CreationServices;

/** A project with something of each kind for the Sirius diagrams. */
final class SiriusModels {
    /** No formatter would leave this as it is. */
    static final String HEADING = "//   Über   this file\t\n\n\n";

    static final Map<String, String> TEXTS = Map.of(
            "shop.devs", HEADING + """
            import espalier.basic.Delay

            coupled Shop {
              output sold: int
              output notice: text
              component door: Door   // the only way in
              component till[i in 0..<1000]: Till
              component back: Back
              connect door.out -> till[0].in
              connect till[*].out -> sold
            }
            """,
            "parts.devs", HEADING + """
            import espalier.basic.Delay

            atomic Door { output out: int }

            atomic Till {
              input in: int
              output out: int
              state price = 0
              phase idle { on in(item) when item > 0 { goto busy } }
              phase busy after 2 {
                output { send out(price) }
                internal { goto idle }
              }
              phase shut
            }

            coupled Back {
              input in: int
              output out: int
              component wait: Delay<int>(3)
              connect in -> wait.in
              connect wait.out -> out
            }
            """,
            "lines.devs", HEADING + """
            ses Lines {
              entity Line {
                aspect stages {
                  component stage[i in 0..<2]: Stage
                  optional component door: Door
                }
              }
              entity Stage { specialization worker { Person, Robot } }
              entity Person
              entity Robot
              entity Spare
            }

            pruning Manual of Lines { stage[*].worker = Person }
            """,
            "racks.devs", HEADING + """
            architecture Racks {
              cluster rack[2] {
                processor front[2]: general
                controller head: scheduler
                network local: bus joins front, head
              }
              memory store: shared
              network spine: tokenRing joins head, store
            }
            """);

    private SiriusModels() {}

    static IProject create() throws CoreException {
        IProject project = Projects.create("shop");
        for (String name : TEXTS.keySet()) {
            Projects.file(project, name, TEXTS.get(name));
        }
        return project;
    }

    static ModelResource load(ResourceSet resources, IFile file) {
        return (ModelResource) resources.getResource(
                URI.createPlatformResourceURI(file.getFullPath().toString(), true), true);
    }

    static Drawing drawing(ResourceSet resources, IProject project, String name) {
        return (Drawing) TEXTS.keySet().stream()
                .flatMap(file -> load(resources, project.getFile(file)).drawings().stream())
                .filter(drawing -> drawing.getId().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Handle handle(Drawing drawing, String id) {
        Shown shown = Shown.of(drawing).orElseThrow();
        return shown.handlesOf(shown.diagram().items().stream()).stream()
                .filter(handle -> handle.getId().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(drawing.getId() + " has no '" + id + "'"));
    }

    static ModelChoice choice(Handle parent, String model) {
        return new CreationServices()
                .models(parent).stream()
                        .filter(choice -> choice.getId().equals(model))
                        .findFirst()
                        .orElseThrow();
    }

    /** What the resources hold, by file. */
    static Map<String, String> held(ResourceSet resources, IProject project) {
        return new TreeMap<>(Maps.asMap(
                TEXTS.keySet(),
                name -> load(resources, project.getFile(name)).source().text()));
    }

    /** What is on disk, by file. */
    static Map<String, String> saved(IProject project) throws CoreException {
        Map<String, String> texts = new TreeMap<>();
        for (String name : TEXTS.keySet()) {
            texts.put(name, new String(project.getFile(name).readAllBytes(), StandardCharsets.UTF_8));
        }
        return texts;
    }
}
