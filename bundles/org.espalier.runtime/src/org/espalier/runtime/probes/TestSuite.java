package org.espalier.runtime.probes;

import java.util.List;

/** Model tests that were compiled together. */
public interface TestSuite {
    /** In the order in which they were given to the compiler. */
    List<TestCase> cases();
}
