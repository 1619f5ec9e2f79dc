package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.read.Definition;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition that is ready to run.
 *
 * @param rules the names of its rules
 * @param summary its roles and meanings, a line each
 */
public record Semantics(
    Grammar grammar,
    Parser parser,
    Theory theory,
    @Nullable Typing typing,
    @Nullable Running running,
    Theorems theorems,
    List<String> rules,
    List<String> summary,
    List<Report> warnings) {
  /** Reads a definition, or rejects it with all errors of the first phase that has any. */
  public static Semantics read(Source source, Resolver resolver) {
    return new Compiler(Definition.read(source, resolver)).compile();
  }
}
