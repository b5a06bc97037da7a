package org.espalier.lang.syntax;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.espalier.lang.AbstractDevsRuntimeModule;
import org.espalier.lang.lexing.DevsLexer;

/** Binds the services that need nothing but one file's text. */
public abstract class SyntaxModule extends AbstractDevsRuntimeModule {

    @Override
    public Class<? extends Lexer> bindLexer() {
        return DevsLexer.class;
    }

    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .to(DevsLexer.class);
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return WholeTextParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return DevsValueConverters.class;
    }
}
