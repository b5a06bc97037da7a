package org.espalier.cluster.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.runtime.reading.BadValueException;

/** Where workers listen: a machine, and a span of ports of which each worker takes the first that is free. */
public record Address(String machine, int firstPort, int lastPort) {
    /** A worker has a second port, for requests, which lies this far above the span that it is found in. */
    public static final int REQUEST_PORT_OFFSET = 100;

    public static final Address LOOPBACK = new Address("127.0.0.1", 47500, 47509);

    private static final int LOWEST_PORT = 1024;
    private static final int HIGHEST_PORT = 0xFFFF - REQUEST_PORT_OFFSET;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String IPV4 = OCTET + "(\\." + OCTET + "){3}";
    private static final String IPV6 = "\\[[\\p{XDigit}.]*:[\\p{XDigit}:.]*]";
    private static final String NAME = "(?![\\d.]+(:|$))\\w[\\w.-]*";
    private static final Pattern FORM = Pattern.compile(
            "(?<machine>" + IPV4 + "|" + IPV6 + "|" + NAME + ")(:(?<first>\\d{1,9})(\\.\\.(?<last>\\d{1,9}))?)?");
    private static final Pattern OWN = Pattern.compile("127(\\." + OCTET + "){3}|\\[::1]");

    /** Reads {@code MACHINE}, {@code MACHINE:PORT} or {@code MACHINE:FIRST..LAST}. It looks up no name. */
    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadValueException(
                    "'" + text + "' is not an address such as 127.0.0.1, lab3:47500 or [::1]:47500..47503");
        }
        String machine = parts.group("machine").replaceFirst("^(?i)localhost$", LOOPBACK.machine());
        if (machine.matches("0\\.0\\.0\\.0|\\[[0:.]*]")) {
            throw new BadValueException(
                    machine + " stands for all addresses; name the one at which the other machines reach this one");
        }
        if (parts.group("first") == null) {
            return new Address(machine, LOOPBACK.firstPort(), LOOPBACK.lastPort());
        }
        int first = Integer.parseInt(parts.group("first"));
        int last = parts.group("last") == null ? first : Integer.parseInt(parts.group("last"));
        if (first < LOWEST_PORT || last > HIGHEST_PORT) {
            throw new BadValueException("a port must be from " + LOWEST_PORT + " to " + HIGHEST_PORT);
        }
        if (last < first || last - first >= REQUEST_PORT_OFFSET) {
            throw new BadValueException("a span goes upward, over at most " + REQUEST_PORT_OFFSET + " ports");
        }
        return new Address(machine, first, last);
    }

    /** Judged by the text alone, since what a name stands for is not known without asking the network. */
    public boolean isLoopback() {
        return OWN.matcher(machine).matches();
    }

    public int portCount() {
        return lastPort - firstPort + 1;
    }

    @Override
    public String toString() {
        return machine + ":" + firstPort + (lastPort > firstPort ? ".." + lastPort : "");
    }
}
