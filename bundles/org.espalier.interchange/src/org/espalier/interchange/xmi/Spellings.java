package org.espalier.interchange.xmi;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.MatchExpression;
import org.espalier.model.fuzzy.Term;
import org.espalier.model.ses.Variant;

/**
 * How each kind of element is written, as pieces apart by {@code |}. {@code $f} is the feature {@code f}, and a piece
 * is left out if that is not set. {@code $?f} only asks that it is set, and {@code $!f} that it is not. A piece
 * {@code %f g} is the members in some features, as they stand in a block.
 */
final class Spellings {
    private static final String SIGNATURE = "$name|<$typeParameters>|($parameters)";
    private static final String VARIABLE = "$name|: $type| = $value";
    private static final String CALL = "$target|<$typeArguments>|($?parenthesized|$arguments|)$?parenthesized";
    private static final String INDICES = "|[*]$?all|[$indices]";
    private static final String SUBSCRIPTION = "|($message)| when $guard| $body";
    private static final String HARDWARE = " $name|[$count]|: $design";

    private static final Map<String, String> BY_CLASS = Map.ofEntries(
            entry("DevsFile", "package $packageName|%imports declarations"),
            entry("NamedImport", "import $declaration"),
            entry("PackageImport", "import $packageName.*"),
            entry("Constant", "native $?native|const " + VARIABLE),
            entry(
                    "Function",
                    "native $?native|function " + SIGNATURE + "|: $resultType| = $value| $body| java $javaName"),
            entry("RecordType", "record " + SIGNATURE + "| java $javaName"),
            entry("EnumType", "enum $name| java $javaName| {|%cases|}"),
            entry("UnionType", "union $name|<$typeParameters>| {|%cases|}"),
            entry("NativeType", "native type $name|<$typeParameters>"),
            entry("Case", "$name|($parameters)"),
            entry("TypeParameter", "$name|: $bound"),
            entry("Parameter", "var $?mutable|" + VARIABLE),
            entry("BoundVariable", "$name"),
            entry("NamedTypeReference", "$declaration|<$arguments>"),
            entry("OptionalTypeReference", "$element?"),
            entry("FunctionTypeReference", "($parameters) => $result"),
            entry("AtomicModel", "atomic " + SIGNATURE + "| java $javaName| {|%ports variables handlers phases|}"),
            entry("Port", "optional $?optional|$direction $name|: $type"),
            entry("StateVariable", "state " + VARIABLE),
            entry("Phase", "phase $name| after $delay| {$?handlers|%handlers|}$?handlers"),
            entry("StartHandler", "start $body"),
            entry("OutputHandler", "output $body"),
            entry("InternalHandler", "internal $body"),
            entry("ExternalHandler", "external $body"),
            entry("ConfluentHandler", "confluent $body|confluent $order first$!body"),
            entry("MessageHandler", "on $port" + SUBSCRIPTION),
            entry("CoupledModel", "coupled " + SIGNATURE + "| {|%ports statements|}"),
            entry("Component", "optional $?optional|component $name|[$indices]|: $model"),
            entry("ComponentIndex", "$variable in |$value"),
            entry("Instantiation", CALL),
            entry("Connection", "connect $source|($message)| -> $targets| via $neighborhood| when $guard"),
            entry("StructureHandler", "on $source" + SUBSCRIPTION),
            entry("Disconnection", "disconnect $source -> $targets"),
            entry("Removal", "remove $components"),
            entry("Select", "select $components"),
            entry("Endpoint", "$owner.|$port"),
            entry("Target", "$owner.|$port|($value)"),
            entry("ComponentReference", "$component" + INDICES),
            entry("Ses", "ses $name {|%entities rules|}"),
            entry("Entity", "entity $name|($parameters)| = $binding| {|%ports presets specializations aspects rules|}"),
            entry("AttachedVariable", "$name: $type| in $domain| = $value"),
            entry("Aspect", "aspect $name {|%statements|}"),
            entry("Specialization", "specialization $name {|%variants|}"),
            entry("Variant", "$entity"),
            entry("Preset", "set $variable = $value"),
            entry("Rule", "rule $condition|, $reason"),
            entry("Pruning", "pruning $name of $base {|%decisions|}"),
            entry("Decision", "$path| in $?among| = $!among|$value"),
            entry("PartPath", "$steps"),
            entry("PathStep", "$target" + INDICES),
            entry("Architecture", "architecture $name|($parameters)| {|%parts placements|}"),
            entry("Processor", "processor" + HARDWARE),
            entry("Controller", "controller $name: $design"),
            entry("Memory", "memory" + HARDWARE),
            entry("Network", "network $name: $design joins $ends"),
            entry("Layer", "layer $name {|%parts|}"),
            entry("Cluster", "cluster $name|[$count]| {|%parts|}"),
            entry("HardwareReference", "$part"),
            entry("Placement", "place $weight on $hosts| by $strategy"),
            entry("RuleBase", "fuzzy $name|($parameters)| {|%forms operators ports rules|}"),
            entry(
                    "LinguisticVariable",
                    "$direction $name| from $low to $high| by $method| default $fallback| {|%terms|}"),
            entry("Term", "$name: $shape"),
            entry("FuzzyRule", "if $premise then $conclusions| with $weight"),
            entry("Proposition", "$variable is |not $?negated|$term"),
            entry("Junction", "$left $operator $right"),
            entry("Denial", "not $operand"),
            entry("OperatorChoice", "use $operator for $operation"),
            entry("AtomicForm", "atomic| when $condition"),
            entry("Experiment", "experiment $name|($parameters)| of $subject {|%clauses|}"),
            entry("QuantityClause", "$quantity $value"),
            entry("ClassicClause", "classic"),
            entry("Factor", "vary $path| in $values| from $low to $high| step $step"),
            entry("Fixture", "set $decision"),
            entry("Filter", "where $condition"),
            entry("Sampling", "sample $count| latin hypercube$?latin"),
            entry("Search", "search budget $budget| population $population"),
            entry("StopCondition", "stop when $condition"),
            entry("Measure", "measure $name|: $observation| = $formula"),
            entry("Observation", "$statistic| of $value| on $port|($message)| when $guard| over time$?overTime"),
            entry("Objective", "$goal $measure"),
            entry("Requirement", "require $condition"),
            entry("ModelTest", "test $name of $subject| against $reference| {|%clauses statements|}"),
            entry("UntimedClause", "ignore timing"),
            entry("Cue", "at $time $body"),
            entry("Expectation", "expect |nothing on $?nothing|$port|($message)| when $guard|($value)"),
            entry("Block", "{|%statements|}"),
            entry("LocalVariable", "var $?mutable|let $!mutable|" + VARIABLE),
            entry("Assignment", "$target $operator $value"),
            entry("ExpressionStatement", "$expression"),
            entry("IfStatement", "if $condition $whenTrue| else $whenFalse"),
            entry("WhileStatement", "while $condition $body"),
            entry("ForStatement", "for $variable in $values $body"),
            entry("MatchStatement", "match $subject {|%arms|}"),
            entry("BreakStatement", "break"),
            entry("ContinueStatement", "continue"),
            entry("ReturnStatement", "return $value"),
            entry("AssertStatement", "assert $condition|, $message"),
            entry("LogStatement", "log $value"),
            entry("SendStatement", "send $port|($value)"),
            entry("GotoStatement", "goto $phase| after $delay"),
            entry("IntLiteral", "$value"),
            entry("RealLiteral", "$value"),
            entry("TextLiteral", "$value"),
            entry("BoolLiteral", "true$?value|false$!value"),
            entry("ListLiteral", "[|$elements|]"),
            entry("BraceLiteral", "{|$entries|}"),
            entry("Entry", "$key|: $value"),
            entry("NameExpression", CALL),
            entry("MemberExpression", "$receiver." + CALL),
            entry("Argument", "$parameter = |$value"),
            entry("IndexExpression", "$receiver[$index|, $moreIndices|]"),
            entry("UnaryExpression", "$operator $operand"),
            entry("BinaryExpression", "$left $operator $right"),
            entry("RangeExpression", "$start..|<$?exclusive|$end"),
            entry("ConditionalExpression", "if $condition then $whenTrue else $whenFalse"),
            entry("Lambda", "($parameters) => $value"),
            entry("MatchExpression", "match $subject {|%arms|}"),
            entry("MatchArm", "case $patterns|else$!patterns| when $guard| => $value| => $body"),
            entry("CasePattern", "$case|($bindings)"),
            entry("ValuePattern", "$value"));

    private Spellings() {}

    static List<String> piecesOf(EObject element) {
        if (element instanceof Lambda lambda && lambda.getParameters().size() == 1) {
            return List.of("$parameters => $value");
        }
        return List.of(BY_CLASS.getOrDefault(element.eClass().getName(), "").split("\\|"));
    }

    /** What stands between two members of a block that share a line. */
    static String separatorAfter(EObject member) {
        return member instanceof Case
                        || member instanceof Variant
                        || member instanceof Term
                        || member.eContainer() instanceof MatchExpression
                ? ","
                : ";";
    }
}
