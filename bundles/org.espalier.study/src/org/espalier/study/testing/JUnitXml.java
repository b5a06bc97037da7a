package org.espalier.study.testing;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** Verdicts in the XML that build servers read. A test's package is its class. */
public final class JUnitXml {
    private JUnitXml() {}

    public static String of(List<Verdict> verdicts) {
        Duration total = verdicts.stream().map(Verdict::duration).reduce(Duration.ZERO, Duration::plus);
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuite name=\"espalier\" tests=\"" + verdicts.size() + "\" failures=\""
                + count(verdicts, Verdict.Result.FAILED) + "\" errors=\"" + count(verdicts, Verdict.Result.ERROR)
                + "\" skipped=\"0\" time=\"" + seconds(total) + "\">\n");
        for (Verdict verdict : verdicts) {
            int point = verdict.name().lastIndexOf('.');
            xml.append("  <testcase classname=\""
                    + escaped(point < 0 ? "espalier" : verdict.name().substring(0, point)) + "\" name=\""
                    + escaped(verdict.name().substring(point + 1)) + "\" time=\"" + seconds(verdict.duration()) + "\"");
            if (verdict.result() == Verdict.Result.PASSED) {
                xml.append("/>\n");
            } else {
                String tag = verdict.result() == Verdict.Result.FAILED ? "failure" : "error";
                xml.append(">\n    <" + tag + " message=\""
                        + escaped(verdict.message().lines().findFirst().orElse("")) + "\">" + escaped(verdict.message())
                        + "</" + tag + ">\n  </testcase>\n");
            }
        }
        return xml.append("</testsuite>\n").toString();
    }

    private static long count(List<Verdict> verdicts, Verdict.Result result) {
        return verdicts.stream().filter(verdict -> verdict.result() == result).count();
    }

    private static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).toPlainString();
    }

    /** Guava also replaces the characters that XML cannot hold, which the JDK's writer does not. */
    private static String escaped(String text) {
        return XmlEscapers.xmlAttributeEscaper().escape(text);
    }
}
