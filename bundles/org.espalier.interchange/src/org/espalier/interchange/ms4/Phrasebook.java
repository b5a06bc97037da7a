package org.espalier.interchange.ms4;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Forms of sentences, and what to do with each. In a form, {@code $} takes a name, {@code #} a list of names and
 * {@code *} any words. {@code a|b} is either word in any case, {@code a?} may be missing, and {@code ~} is an article
 * that may be.
 */
final class Phrasebook {
    private static final List<String> ARTICLES = List.of("a", "an", "the");
    private static final List<String> SEPARATORS = List.of(",", "and", "or");

    private final Map<List<String>, Consumer<Match>> forms = new LinkedHashMap<>();

    /** A sentence, and its words for each blank of a form. */
    record Match(Sentence sentence, List<List<Sentence.Word>> blanks) {
        String text(int blank) {
            return Sentence.join(blanks.get(blank));
        }

        List<String> names(int blank) {
            return namesIn(blanks.get(blank)).orElseThrow();
        }
    }

    Phrasebook on(String form, Consumer<Match> meaning) {
        forms.put(List.of(form.replace("~", "a|an|the?").split(" ")), meaning);
        return this;
    }

    /** Acts on the first form that fits, and says whether one did. */
    boolean understands(Sentence sentence) {
        for (Map.Entry<List<String>, Consumer<Match>> form : forms.entrySet()) {
            Deque<List<Sentence.Word>> blanks = new ArrayDeque<>();
            if (fits(form.getKey(), 0, sentence.words, 0, blanks)) {
                form.getValue().accept(new Match(sentence, List.copyOf(blanks)));
                return true;
            }
        }
        return false;
    }

    private static boolean fits(
            List<String> form, int step, List<Sentence.Word> words, int at, Deque<List<Sentence.Word>> blanks) {
        if (step == form.size()) {
            return at == words.size();
        }
        String part = form.get(step);
        if (!"$#*".contains(part)) {
            List<String> spellings = List.of(part.replace("?", "").split("\\|"));
            return at < words.size() && isAmong(words.get(at), spellings) && fits(form, step + 1, words, at + 1, blanks)
                    || part.endsWith("?") && fits(form, step + 1, words, at, blanks);
        }
        int last = part.equals("$") ? Math.min(at + 1, words.size()) : words.size();
        for (int end = at + 1; end <= last; end++) {
            if (fits(form, step + 1, words, end, blanks)) {
                List<Sentence.Word> taken = words.subList(at, end);
                blanks.push(taken);
                if (part.equals("*")
                        || (part.equals("$")
                                ? taken.get(0).isName()
                                : namesIn(taken).isPresent())) {
                    return true;
                }
                blanks.clear();
                return false;
            }
        }
        return false;
    }

    /** Nothing unless each item is one name, with or without an article, and none is there twice. */
    private static Optional<List<String>> namesIn(List<Sentence.Word> words) {
        Set<String> names = new LinkedHashSet<>();
        int start = 0;
        for (int end = 0; end <= words.size(); end++) {
            if (end == words.size() || isAmong(words.get(end), SEPARATORS)) {
                if (end - start == 2 && isAmong(words.get(start), ARTICLES)) {
                    start++;
                }
                if (end - start > 1
                        || end > start
                                && !(words.get(start).isName()
                                        && names.add(words.get(start).text()))) {
                    return Optional.empty();
                }
                start = end + 1;
            }
        }
        return names.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(names));
    }

    private static boolean isAmong(Sentence.Word word, List<String> spellings) {
        return spellings.stream().anyMatch(word.text()::equalsIgnoreCase);
    }
}
