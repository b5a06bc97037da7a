package org.espalier.interchange.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Models to edit, and the edits. */
final class Texts {
    static final String SHOP = """
            package shop

            import espalier.basic.Delay

            record Job(id: int, size: real)

            enum Grade { low, high }

            /** Serves one job at a time. */
            atomic Server(speed: real = 1, setup: real = 0) {
              input in: Job
              input stop
              output out: Job
              state served = 0

              phase idle {
                on in(job) { goto busy }
              }
              phase busy after 5 / speed {
                output { send out(Job(served, 1)) }
                internal {
                  served += 1
                  log served
                  goto idle
                }
              }
              phase broken
            }

            coupled Shop(stages: int = 2) {
              input order: Job
              output done: Job
              // The stations
              component front: Server(speed = 2)
              component back: Server

              connect order -> front.in
              connect front.out -> back.in
              connect back.out -> done
              select front, back
            }
            """;

    private Texts() {}

    /** Replaces the first of each pair of texts, which must occur exactly once, with the second. */
    static String edit(String text, String... replacements) {
        String edited = text;
        for (int index = 0; index < replacements.length; index += 2) {
            String old = replacements[index];
            assertTrue(edited.contains(old) && edited.indexOf(old) == edited.lastIndexOf(old), "once: " + old);
            edited = edited.replace(old, replacements[index + 1]);
        }
        return edited;
    }

    static String shop(String... replacements) {
        return edit(SHOP, replacements);
    }

    /** The text with each conflict settled for one side. */
    static String resolve(String marked, boolean forOurs) {
        return marked.replaceAll("(?s)<{7} ours\r?\n(.*?)={7}\r?\n(.*?)>{7} theirs\r?\n", forOurs ? "$1" : "$2");
    }
}
