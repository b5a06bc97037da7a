package org.espalier.lang.ide.completion;

import java.util.List;
import java.util.Optional;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.unfinished.Blank;

/** A common construct. It is offered wherever the grammar allows its text. */
public record Template(String purpose, String pattern) {
    public static final List<Template> ALL = List.of(
            new Template("atomic model", """
                    atomic «Name» {
                      input «in»: «int»
                      output «out»: «int»

                      phase «idle» {
                        «»
                      }
                    }"""),
            new Template("coupled model", "coupled «Name» {\n  «»\n}"),
            new Template("system entity structure", """
                    ses «Name» {
                      entity «Root» {
                        aspect «parts» {
                          «»
                        }
                      }
                    }"""),
            new Template("pruning", "pruning «Name» of «Structure» {\n  «»\n}"),
            new Template("architecture", """
                    architecture «Name» {
                      processor «node»[«4»]: general(speed = «1»)
                      network «link»: «bus» joins «node»
                    }"""),
            new Template("fuzzy rule base", """
                    fuzzy «Name» {
                      input «x» { low: LeftShoulder(0, 1), high: RightShoulder(0, 1) }
                      output «y» default «0» { small: Triangle(0, 1, 2), large: Triangle(1, 2, 3) }

                      if «x» is low then «y» is small
                      if «x» is high then «y» is large
                    }"""),
            new Template("fuzzy rule", "if «variable» is «term» then «result» is «value»"),
            new Template("experiment", "experiment «Name» of «Model» {\n  until «100»\n  «»\n}"),
            new Template("model test", "test «Name» of «Model» {\n  «»\n}"),
            new Template("record", "record «Name»(«field»: «int»)"),
            new Template("enum", "enum «Name» { «first», «second» }"),
            new Template("union", "union «Name» { «Empty», «Full»(«value»: «int») }"),
            new Template("constant", "const «NAME» = «0»"),
            new Template("function", "function «name»(«x»: «int»): «real» {\n  return «0»\n}"),
            new Template("input port", "input «name»: «int»"),
            new Template("output port", "output «name»: «int»"),
            new Template("state variable", "state «name»: «int» = «0»"),
            new Template("active phase", """
                    phase «name» after «1» {
                      output { «» }
                      internal { }
                    }"""),
            new Template("passive phase", "phase «name» {\n  «»\n}"),
            new Template("message handler", "on «port»(«message») { «» }"),
            new Template("handler of a component's message", "on «component».«port»(«message») { «» }"),
            new Template("output function", "output { send «port»(«value») }"),
            new Template("internal transition", "internal { «» }"),
            new Template("external transition", "external { «» }"),
            new Template("component", "component «name»: «Model»"),
            new Template("family of components", "component «name»[«i» in 0..<«n»]: «Model»"),
            new Template("coupling", "connect «source».«out» -> «target».«in»"),
            new Template("entity with parts", "entity «Name» {\n  aspect «parts» {\n    «»\n  }\n}"),
            new Template("leaf entity", "entity «Name» = «Model»"),
            new Template("aspect", "aspect «name» {\n  «»\n}"),
            new Template("specialization", "specialization «name» { «First», «Second» }"),
            new Template("rule with a reason", "rule «condition», \"«reason»\""),
            new Template("factor", "vary «parameter» from «low» to «high» step «step»"),
            new Template("measure of messages", "measure «name»: «mean» on «port»"),
            new Template("measure of the state", "measure «name»: «mean» of «value» over time"),
            new Template("input at a time", "at «0» send «port»(«value»)"),
            new Template("output at a time", "at «0» expect «port»(«value»)"),
            new Template("if", "if «condition» {\n  «»\n}"),
            new Template("if and else", "if «condition» {\n  «»\n} else {\n}"),
            new Template("conditional value", "if «condition» then «a» else «b»"),
            new Template("loop over a range", "for «i» in 0..<«n» {\n  «»\n}"),
            new Template("loop over a collection", "for «element» in «collection» {\n  «»\n}"),
            new Template("while loop", "while «condition» {\n  «»\n}"),
            new Template("match", "match «value» {\n  case «pattern» => «result»\n}"));

    /** The text with its lines joined by a line ending and an indentation. */
    public Snippet snippet(String newLine) {
        String ending = newLine.replaceAll("[^\r\n]", "");
        return Snippet.of(pattern.replace("\n", newLine).replace(newLine + ending, ending + ending));
    }

    static List<Proposal> proposals(Blank blank, String newLine) {
        return ALL.stream()
                .filter(template -> blank.admits(template.snippet("\n").text()))
                .map(template -> template.proposal(newLine))
                .toList();
    }

    private Proposal proposal(String newLine) {
        List<String> lines = snippet("\n").text().lines().toList();
        Description preview = new Description(lines.get(0), "", lines.subList(1, lines.size()), "");
        return new Proposal(
                Kind.TEMPLATE,
                pattern.substring(0, pattern.indexOf(' ')),
                " – " + purpose,
                snippet(newLine),
                Optional.empty(),
                Optional.of(preview));
    }
}
