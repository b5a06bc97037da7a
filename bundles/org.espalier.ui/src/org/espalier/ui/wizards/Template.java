package org.espalier.ui.wizards;

import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.ui.catalog.ModelEntry;

/** The first text of each kind of declaration. It has no errors, unless a study's subject has no output to check. */
public enum Template {
    ATOMIC("Atomic Model", """
            atomic $name(delay: real = 1) {
              input in: int
              output out: int
              state held = 0

              phase idle {
                on in(value) {
                  held = value
                  goto busy
                }
              }
              phase busy after delay {
                output { send out(held) }
                internal { goto idle }
              }
            }
            """),
    COUPLED("Coupled Model", """
            coupled $name {
              output out: int
              // Add components here, by hand or from the Model Base view, and connect them.
            }
            """),
    RECORD("Record", "record $name(id: int, created: real)\n"),
    ENUM("Enum", "enum $name { low, high }\n"),
    UNION("Union", "union $name { Start(id: int), Stop }\n"),
    FUNCTION("Function", "function $name(x: real): real = 2 * x\n"),
    CONSTANT("Constant", "const $name: real = 1\n"),
    SES("System Entity Structure", """
            ses $name {
              entity System(size: int in {1, 2, 3}) {
                aspect parts { component part[i in 0..<size]: Part }
              }
              entity Part { specialization kind { Plain, Fancy } }
              // Bind each leaf to a model to run the designs: entity Plain = Server(speed = 1)
              entity Plain
              entity Fancy
            }
            """),
    PRUNING("Pruning", """
            pruning $name of $subject {
            }
            """),
    EXPERIMENT("Experiment", """
            experiment $name of $subject {
              until 100
              replications 10
              measure ${port}Count: count on $port
            }
            """),
    TEST("Model Test", """
            test $name of $subject {
              until 10
              expect nothing on $port
            }
            """);

    private final String title;
    private final String text;

    Template(String title, String text) {
        this.title = title;
        this.text = text;
    }

    public String title() {
        return title;
    }

    /** Whether it is written about a model, as in {@code test T of M}. */
    public boolean hasSubject() {
        return text.contains("$subject");
    }

    public boolean suits(ModelEntry subject) {
        if (this == PRUNING) {
            return subject.kind() == ModelEntry.Kind.SES || subject.kind() == ModelEntry.Kind.PRUNING;
        }
        return subject.isInstantiable()
                && subject.typeParameters().isEmpty()
                && subject.requiredParameters().isEmpty();
    }

    /** Lines about an output are left out if the subject has none. */
    String text(String name, String subject, Optional<String> output) {
        return text.lines()
                .filter(line -> output.isPresent() || !line.contains("$port"))
                .map(line -> line.replace("$name", name)
                        .replace("$subject", subject)
                        .replaceAll("\\$\\{?port}?", output.orElse("")))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
