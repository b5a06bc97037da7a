package org.espalier.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolKind;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.outline.OutlineNode;
import org.espalier.lang.ide.text.Folds;

/** A document's outline and folds. */
final class Structure {
    private Structure() {}

    static List<DocumentSymbol> symbols(Snapshot file) {
        return symbols(OutlineNode.of(file.text()), file.positions());
    }

    static List<FoldingRange> folds(Snapshot file) {
        Positions positions = file.positions();
        return Folds.in(file.text()).stream()
                .map(fold -> new FoldingRange(
                        positions.of(fold.start()).getLine(),
                        positions.of(fold.end()).getLine()))
                .toList();
    }

    private static List<DocumentSymbol> symbols(List<OutlineNode> nodes, Positions positions) {
        return nodes.stream()
                .map(node -> new DocumentSymbol(
                        node.label(),
                        kindOf(node.kind()),
                        positions.of(node.extent()),
                        positions.of(node.focus()),
                        node.detail().strip(),
                        symbols(node.children(), positions)))
                .toList();
    }

    private static SymbolKind kindOf(Kind kind) {
        return switch (kind) {
            case ATOMIC, COUPLED, STRUCTURE, ENTITY, STUDY, TEST -> SymbolKind.Class;
            case TYPE -> SymbolKind.Struct;
            case CASE, PHASE -> SymbolKind.EnumMember;
            case FUNCTION -> SymbolKind.Function;
            case CONSTANT -> SymbolKind.Constant;
            case INPUT, OUTPUT -> SymbolKind.Event;
            case HANDLER -> SymbolKind.Method;
            case COUPLING, RULE -> SymbolKind.Operator;
            default -> SymbolKind.Field;
        };
    }
}
