package org.espalier.compiler.text;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.expressions.BinaryExpression;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.MemberExpression;

/**
 * Notes which part of the model each piece of Java comes from. Generators put marks into their text. For the
 * compiler, each mark begins a new line, so that a stack trace's line number gives a line and column of the model.
 */
public final class Origins {
    /** Marks code that comes from no one place. */
    public static final String NOWHERE = "\u0001\u0002";

    // Literals escapes these characters, so a user's text cannot hold a mark.
    private static final Pattern MARK = Pattern.compile("\u0001(\\d*)\u0002");

    private final ModelBase base;
    private final List<String> places = new ArrayList<>();
    private final Abbreviations abbreviations = new Abbreviations();

    public Origins(ModelBase base) {
        this.base = base;
    }

    public Abbreviations abbreviations() {
        return abbreviations;
    }

    /** The place of an element as {@code file:line:column}: that of its name or its operator, if it has one. */
    public String placeOf(EObject element) {
        INode whole = NodeModelUtils.findActualNodeFor(element);
        EStructuralFeature telling = tellingFeature(element);
        INode node = telling == null
                ? whole
                : Iterables.getFirst(NodeModelUtils.findNodesForFeature(element, telling), whole);
        LineAndColumn place = ModelBase.lineAndColumn(element, node.getOffset());
        return base.sourceName(element) + ":" + place.getLine() + ":" + place.getColumn();
    }

    /** Says that the code from here to the next mark comes from an element. */
    public String mark(EObject element) {
        places.add(placeOf(element));
        return "\u0001" + (places.size() - 1) + "\u0002";
    }

    public JavaSource toSource(String className, EObject declaration, Lines body, boolean forCompiler) {
        List<String> code = body.all().stream().map(abbreviations::expand).toList();
        List<String> lines = new ArrayList<>(Imports.header(code));
        Map<Integer, String> placeByLine = new HashMap<>();
        String[] current = {null};
        Consumer<String> emit = line -> {
            lines.add(line);
            if (current[0] != null) {
                placeByLine.put(lines.size(), current[0]);
            }
        };
        for (String line : code) {
            Matcher mark = MARK.matcher(line);
            if (!forCompiler) {
                Wrapping.wrap(mark.replaceAll("")).forEach(emit);
                continue;
            }
            int start = 0;
            for (; mark.find(); start = mark.end()) {
                String before = line.substring(start, mark.start());
                if (!before.isBlank()) {
                    emit.accept(before);
                }
                current[0] = mark.group(1).isEmpty() ? null : places.get(Integer.parseInt(mark.group(1)));
            }
            emit.accept(line.substring(start));
        }
        return new JavaSource(className, String.join("\n", lines) + "\n", placeOf(declaration), placeByLine);
    }

    private static EStructuralFeature tellingFeature(EObject element) {
        if (element instanceof BinaryExpression) {
            return ExpressionsPackage.Literals.BINARY_EXPRESSION__OPERATOR;
        }
        return element instanceof MemberExpression ? ExpressionsPackage.Literals.INVOCATION__TARGET : null;
    }
}
