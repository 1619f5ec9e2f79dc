package dev.reduct.core.parse;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.scope.Language;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Imports;
import java.util.List;

/** The way in to the parsers of {@code .f}. Each method throws a {@code Rejection} for bad text. */
public record CoreParser(Language language, Declarations declarations, Runnable whenVeryDeep) {

  /** Reads one term, in which an undeclared name is a free variable. */
  public Term term(Source source) {
    ParserState in = new ParserState(source, this, true);
    Term term = new TermParser(in).term();
    in.tokens.accept(";");
    return in.tokens.beforeEnd(term);
  }

  /** Reads one type, in which an undeclared name is a free variable. */
  public Type type(Source source) {
    ParserState in = new ParserState(source, this, true);
    return in.tokens.beforeEnd(new TypeParser(in).scheme());
  }

  /** Reads a file, in which an undeclared variable is an error and an undeclared type is a base. */
  public List<Command> commands(Source source, Resolver resolver) {
    return commands(source, resolver, new Imports(source));
  }

  List<Command> commands(Source source, Resolver resolver, Imports imports) {
    return new CommandParser(new ParserState(source, this, false), resolver, imports).commands();
  }
}
