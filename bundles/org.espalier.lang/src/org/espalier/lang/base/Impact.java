package org.espalier.lang.base;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Declaration;

/**
 * Finds the files whose meaning a change can alter. They are those with a link into a changed file; those that mention
 * a name which came or went, since it may hide or repeat another; those with an unknown name, whose message gives
 * advice from all names; and then all with a link into any of these.
 */
final class Impact {
    /** Beyond this, searching the texts for the names costs more than it saves. */
    private static final int MOST_NAMES = 200;

    /** What a file offers to the others. The name is the word by which they would refer to it. */
    private record Offer(String source, String owner, String name, EClass kind) {}

    private Impact() {}

    /** The files among those kept that are affected when some others go and come. */
    static Set<LoadedFile> of(List<LoadedFile> gone, List<LoadedFile> come, List<LoadedFile> kept) {
        if (kept.isEmpty()) {
            return Set.of();
        }
        Set<String> names = Sets.symmetricDifference(offers(gone), offers(come)).stream()
                .map(Offer::name)
                .collect(Collectors.toSet());
        if (names.size() > MOST_NAMES) {
            return new HashSet<>(kept);
        }
        Set<LoadedFile> affected = new HashSet<>();
        ListMultimap<LoadedFile, LoadedFile> users = ArrayListMultimap.create();
        for (LoadedFile file : kept) {
            file.used().forEach(used -> users.put(used, file));
            if (names.stream()
                    .anyMatch(name -> file.hasUnknownNames() || file.source().mentions(name))) {
                affected.add(file);
            }
        }
        Deque<LoadedFile> pending = new ArrayDeque<>(gone);
        pending.addAll(affected);
        while (!pending.isEmpty()) {
            users.get(pending.pop()).stream().filter(affected::add).forEach(pending::push);
        }
        return affected;
    }

    private static Set<Offer> offers(List<LoadedFile> files) {
        Set<Offer> offers = new HashSet<>();
        for (LoadedFile file : files) {
            file.content().ifPresent(content -> addOffers(file.source().name(), content, offers));
        }
        offers.removeIf(offer -> offer.name() == null);
        return offers;
    }

    private static void addOffers(String source, DevsFile file, Set<Offer> offers) {
        String home = Objects.requireNonNullElse(file.getPackageName(), "");
        offers.add(new Offer(source, home, home.substring(home.lastIndexOf('.') + 1), file.eClass()));
        for (Declaration declaration : file.getDeclarations()) {
            offers.add(new Offer(source, home, declaration.getName(), declaration.eClass()));
            if (declaration instanceof ChoiceType choice) {
                String owner = home + "." + choice.getName();
                choice.getCases().forEach(each -> offers.add(new Offer(source, owner, each.getName(), each.eClass())));
            }
        }
    }
}
