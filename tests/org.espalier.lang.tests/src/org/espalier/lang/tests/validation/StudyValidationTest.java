package org.espalier.lang.tests.validation;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clauses of experiments, and the scripts of tests. */
class StudyValidationTest {
    private static final String MODELS = """
            record Job(id: int)
            atomic Server(speed: real = 1, name: text = "") { optional input in: Job output out: Job output load: real state jobs: List<Job> phase idle }
            atomic Other { input in: int output out: Job }
            ses S { entity R { specialization kind { A } } entity A = Server }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vary «sped» in [1]                              | Server has no choice or parameter 'sped'; did you mean 'speed'?
            vary speed in «3»                               | 'in' needs a range, list or set
            vary «name» from 1 to 2 step 1                  | 'from' needs a number
            «vary» speed from 1 to 2                        | give it a 'step', or use 'sample' or 'search'
            vary speed in [1] «set» speed = 2               | a value for 'speed' is already given
            until 1 «until» 2                               | 'until' is already given
            replications «2.5»                              | 'replications' must be int
            «search» budget 5                               | a search needs 'minimize' or 'maximize'
            minimize m search budget 5 «sample» 5           | samples or searches, not both
            minimize «cost»                                 | unknown measure 'cost'
            «within» 1                                      | 'within' belongs to tests
            where «jobs».isEmpty()                          | 'jobs' is only known during a run
            until «random()»                                | cannot draw random numbers
            measure k: «maen» on load                       | unknown statistic 'maen'; did you mean 'mean'?
            measure k: «mean» on out                        | 'mean' needs a number; say which with 'of'
            measure k: «count» of jobs.size()               | 'count' counts messages
            measure k: mean of «jobs»                       | only a number or a truth value can be measured
            measure k: count on «outt»                      | Server has no port 'outt'
            measure k: last of «jobs».removeFirst().id      | code that watches a model cannot change 'jobs'
            measure k: mean of «elapsed»                    | only known in the body of an atomic model
            measure «speed»: count on out                   | already names a parameter or a choice
            measure k = «j» measure j = m                   | can only use the formulas above it
            measure k = m stop when «k» > 1                 | only known after the run
            """)
    void checksExperiments(String clauses, String message) {
        Marked.assertError(MODELS + "experiment X of Server { measure m: count on out " + clauses + " }", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            experiment «X» of Server {}                                  | needs a measure
            experiment X(«speed»: int) of Server { measure m: count on out } | 'Server' has its own 'speed'
            experiment X of S { measure m: last of «kind» == A }         | belongs to the design, not to the running model
            test «T» of Server { at 0 send in(Job(1)) }                  | checks nothing
            test «T» of Server { expect out }                            | needs 'until'
            test T of «S» { at 0 expect out }                            | 'S' is a family of designs
            test T of Server { «send» in(Job(1)) at 0 expect out }       | 'send' needs a time
            test T of Server { at 0 send «out»(Job(1)) at 0 expect out } | a test sends to inputs
            test T of Server { at 0 expect out(«1») }                    | a message on 'out' must be Job
            test T of Server { at 0 «at» 1 expect out }                  | inside another 'at'
            test T of Server { at 0 «expect» nothing on out }            | holds for the whole test
            test T of Server { at 0 assert phase == «busy» }             | unknown name 'busy'
            test T of Server { at 0 expect out «ignore» timing }         | belongs to a test 'against' another model
            test T of Server { at 0 expect out «warmup» 1 }              | belongs to experiments
            test T of «Other» against Server { until 1 }                 | Other has no 'output load: real'
            test T of Server against «Other» { at 0 send in(Job(1)) until 1 } | Other has no 'input in: Job'
            """)
    void checksStudies(String declaration, String message) {
        Marked.assertError(MODELS + declaration, message);
    }
}
