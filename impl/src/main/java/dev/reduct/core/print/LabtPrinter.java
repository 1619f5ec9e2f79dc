package dev.reduct.core.print;

import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.binder;
import static dev.reduct.print.internal.Sketch.under;
import static dev.reduct.print.internal.Sketch.variable;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Symbol;
import dev.reduct.source.internal.Sizes;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * Prints the terms and types of {@code .labt} as abstract syntax: {@code (Lam ((x, Nat) . (S x)))}.
 *
 * <p>Only closed terms are ever substituted, so no binder captures and each keeps its name.
 */
public final class LabtPrinter {
  private LabtPrinter() {}

  /** Returns the text of a term or a type. {@code poll} may end the printing by throwing. */
  public static String print(Object syntax, Runnable poll) {
    Function<Object, Doc> notation = it -> it instanceof Term term ? form(term) : form((Type) it);
    Style style = Style.LIBRARY.watchedBy(poll);
    return style.finish(style.pen(notation).write(syntax));
  }

  private static Doc form(Term term) {
    return switch (term) {
      case Term.Var it -> variable(it);
      case Term.NatLit it -> numeral(it.value());
      case Term.Succ it -> seq("(S ", it.operand(), ")");
      case Term.Lam it -> lambda(it.annotation().get(), it.body());
      case Term.App it -> seq("(Ap (", it.function(), ", ", it.argument(), "))");
      case Term.NatRec it ->
          seq("(Iter (", it.subject(), ", ", it.zero(), ", ", successor(it.successor()), "))");
      case Term.Rcd it -> seq("(Pair ", fields(it.fields()), ")");
      case Term.Proj it -> seq("(Proj (", it.subject(), ", ", it.label(), "))");
      case Term.Tag it ->
          seq("(Inj (", it.annotation().get(), ", ", it.label(), ", ", it.payload(), "))");
      case Term.Case it ->
          seq("(Case (", it.subject(), ", [", separated(it.arms(), ", ", LabtPrinter::arm), "]))");
      default -> throw new IllegalArgumentException("not a term of .labt: " + term);
    };
  }

  private static Doc form(Type type) {
    return switch (type) {
      case Type.Arrow it -> seq("(Arrow (", it.parameter(), ", ", it.result(), "))");
      case Type.Rcd it -> seq("(Prod ", fields(it.fields()), ")");
      case Type.Variant it -> seq("(Sum ", fields(it.fields()), ")");
      default -> seq(type.toString()); // Nat and Bot are as in the core.
    };
  }

  private static Doc numeral(BigInteger n) {
    if (n.compareTo(BigInteger.valueOf(Sizes.TEXT / "(S )".length())) > 0) {
      throw Sizes.textTooLarge();
    }
    return seq("(S ".repeat(n.intValue()), "Z", ")".repeat(n.intValue()));
  }

  private static Doc lambda(Type type, Binder<Term, Term> body) {
    return seq("(Lam ((", binder(Symbol.fixed(body.hint()), seq(", ", type, ") . "), body), "))");
  }

  private static Doc successor(MultiBinder<Term, Term> body) {
    List<Symbol> names = namesOf(body);
    return seq("(", names.get(0), " . (", names.get(1), " . ", under(names, body), "))");
  }

  private static Doc arm(Term.Arm arm) {
    List<Symbol> names = namesOf(arm.body());
    String label = ((Pattern.Tag) arm.pattern()).label();
    return seq("((", label, ", ", names.getFirst(), ") . ", under(names, arm.body()), ")");
  }

  private static List<Symbol> namesOf(MultiBinder<Term, Term> body) {
    return body.hints().stream().map(Symbol::fixed).toList();
  }

  private static <T> Doc fields(List<Field<T>> fields) {
    return seq(
        "[", separated(fields, ", ", it -> seq("(", it.label(), ", ", it.value(), ")")), "]");
  }
}
