package org.espalier.runner.output;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a cell's text as a formula. */
public final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+\\-@]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private FormulaGuard() {}

    public static String add(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
    }
}
