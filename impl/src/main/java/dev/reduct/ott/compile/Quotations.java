package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.read.Declaration.Argument;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.List;

/** Reads the object syntax in directives. */
record Quotations(Grammar grammar, Parser parser) {
  /** Reads the first argument of a directive, as a phrase of any sort. */
  Tree first(Directive directive, String example) {
    List<Argument> arguments = directive.arguments();
    if (arguments.isEmpty() || !arguments.getFirst().isQuotation()) {
      throw error(
          directive.keyword().place(), "expected a phrase in `[[ ]]`, as in `%! " + example + "`");
    }
    return read(arguments.getFirst(), grammar.sorts());
  }

  /** Does the same for a directive that has no more than that. */
  Tree only(Directive directive, String example, List<Sort> sorts) {
    List<Argument> arguments = directive.arguments();
    if (arguments.size() != 1 || !arguments.getFirst().isQuotation()) {
      throw error(
          directive.keyword().place(),
          "expected one phrase in `[[ ]]`, as in `%! " + example + "`");
    }
    return read(arguments.getFirst(), sorts);
  }

  Tree read(Argument quotation, List<Sort> sorts) {
    if (!quotation.isQuotation()) {
      throw error(quotation.place(), "expected a phrase in `[[ ]]`");
    }
    return parser.symbolic(quotation.place(), sorts).tree();
  }

  static Rejection error(Span place, String message) {
    return new Rejection(Report.of("bad-directive", place, message));
  }
}
