package org.espalier.interchange.ms4;

import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.List;
import org.espalier.interchange.importing.Draft;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Unported;

/** An MS4 Me file and the text that it becomes. It sees to it that each comment and each sentence ends up there. */
final class Page {
    final String file;
    final Draft draft;
    final List<Sentence> sentences;

    private final List<Runnable> postponed = new ArrayList<>();
    private Draft.Origin origin = new Draft.Origin(1, 1);
    private boolean atOpening = true;
    private boolean gapWanted;

    Page(SourceText source) {
        file = source.name();
        draft = new Draft(file);
        sentences = SentenceReader.read(source.text(), draft);
    }

    /** The file's name, without folders and extension. */
    String stem() {
        return Files.getNameWithoutExtension(file);
    }

    /** Hands each sentence to one of two phrasebooks, and keeps what they do not know. */
    void read(Phrasebook plain, Phrasebook headings) {
        boolean anyKnown = false;
        for (Sentence sentence : sentences) {
            if ((sentence.java.isPresent() ? headings : plain).understands(sentence)) {
                anyKnown = true;
            } else if (sentence.java.isPresent()) {
                anyKnown = true;
                postponed.add(() -> java(sentence));
            } else if (!sentence.isEmpty()) {
                setAside(sentence, "is not understood");
            }
        }
        if (!anyKnown && !draft.hasError()) {
            error(sentences.get(0), "no sentence of this file is understood as one of MS4 Me");
        }
    }

    /** Keeps a sentence that cannot be converted for the end of the declaration. */
    void setAside(Sentence sentence, String why) {
        postponed.add(() -> unported(sentence, why));
    }

    void unported(Sentence sentence, String why) {
        line(sentence, Unported.MARK + " " + sentence.quoted() + " " + why);
    }

    /** Line comments have no end that the Java could hold. */
    void java(Sentence heading) {
        String code = heading.java.orElseThrow();
        if (code.isBlank()) {
            remark(heading, heading.quoted() + " had no Java.");
            return;
        }
        line(heading, Unported.MARK + " the Java of " + heading.quoted());
        code.replaceFirst("^\\s*\n", "")
                .stripTrailing()
                .stripIndent()
                .lines()
                .forEach(each -> line(("// | " + each).stripTrailing()));
    }

    void remark(Sentence sentence, String text) {
        line(sentence, "// " + text);
    }

    void line(Sentence sentence, String text) {
        comments(sentence);
        line(text);
    }

    void line(String text) {
        if (gapWanted && !atOpening && !text.equals("}")) {
            draft.add(origin, "");
        }
        draft.add(origin, text);
        gapWanted = false;
        atOpening = text.endsWith("{") && !text.startsWith("//");
    }

    /** The problems of the next lines are to be reported at a place. */
    void blame(Draft.Origin place) {
        origin = place;
    }

    void comments(Sentence sentence) {
        blame(sentence.origin);
        for (String comment : sentence.comments) {
            String text = ("// " + comment.strip()).strip();
            line(text.startsWith(Unported.MARK) ? "// " + text : text);
        }
        sentence.comments.clear();
    }

    void gap() {
        gapWanted = true;
    }

    /** Whether {@link #close} has anything to write before the brace. */
    boolean hasRest() {
        return !postponed.isEmpty() || sentences.stream().anyMatch(sentence -> !sentence.comments.isEmpty());
    }

    /** Ends the declaration, after all that has found no better place. */
    void close() {
        for (Runnable rest : postponed) {
            gap();
            rest.run();
        }
        gap();
        sentences.forEach(this::comments);
        line("}");
    }

    void warn(Sentence sentence, String message) {
        draft.report(sentence.origin, Problem.Severity.WARNING, message);
    }

    void error(Sentence sentence, String message) {
        draft.report(sentence.origin, Problem.Severity.ERROR, message);
    }
}
