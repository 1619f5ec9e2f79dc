package dev.reduct.core.print;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.print.Style;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Prints the terms and types of {@code .labt} as abstract syntax: {@code (Lam ((x, Nat) . (S x)))}.
 *
 * <p>Only closed terms are ever substituted, so no binder captures and each keeps its name.
 */
public final class LabtPrinter {
  private final BoundedText text;
  private final Depth depth = new Depth();

  /** The names that indices refer to, innermost last. */
  private final List<String> scope = new ArrayList<>();

  private LabtPrinter(Runnable poll) {
    this.text = new BoundedText(poll);
  }

  public static String print(Term term, Runnable poll) {
    return new LabtPrinter(poll).term(term).text.toString();
  }

  public static String print(Type type, Runnable poll) {
    return new LabtPrinter(poll).type(type).text.toString();
  }

  private void write(Term term) {
    switch (term) {
      case Term.Var variable -> add(scope.get(scope.size() - TermNode.of(variable).range()));
      case Term.NatLit numeral -> numeral(numeral);
      case Term.Succ succ -> add("(S ").term(succ.operand()).add(")");
      case Term.Lam lam -> lambda(lam);
      case Term.App app ->
          add("(Ap (").term(app.function()).add(", ").term(app.argument()).add("))");
      case Term.NatRec rec -> iteration(rec);
      case Term.Rcd rcd -> add("(Pair ").fields(rcd.fields(), this::term).add(")");
      case Term.Proj proj -> add("(Proj (").term(proj.subject()).add(", " + proj.label() + "))");
      case Term.Tag tag -> injection(tag);
      case Term.Case match ->
          add("(Case (").term(match.subject()).add(", ").list(match.arms(), this::arm).add("))");
      default -> throw new IllegalArgumentException("not a term of .labt: " + term);
    }
  }

  private void write(Type type) {
    switch (type) {
      case Type.Arrow arrow ->
          add("(Arrow (").type(arrow.parameter()).add(", ").type(arrow.result()).add("))");
      case Type.Rcd rcd -> add("(Prod ").fields(rcd.fields(), this::type).add(")");
      case Type.Variant variant -> add("(Sum ").fields(variant.fields(), this::type).add(")");
      default -> add(type.toString()); // Nat and Bot are as in the core.
    }
  }

  private void numeral(Term.NatLit numeral) {
    if (numeral.value().bitLength() >= Integer.SIZE) {
      throw Style.tooLarge();
    }
    int n = numeral.value().intValue();
    text.repeat("(S ", n).add("Z").repeat(")", n);
  }

  private void lambda(Term.Lam lam) {
    String x = lam.body().hint();
    add("(Lam ((" + x + ", ").type(lam.annotation().get()).add(") . ");
    under(List.of(x), BinderNode.of(lam.body()).indexedBody()).add("))");
  }

  private void iteration(Term.NatRec rec) {
    List<String> names = rec.successor().hints();
    add("(Iter (").term(rec.subject()).add(", ").term(rec.zero());
    add(", (" + names.get(0) + " . (" + names.get(1) + " . ").body(rec.successor()).add("))))");
  }

  private void injection(Term.Tag tag) {
    add("(Inj (").type(tag.annotation().get()).add(", " + tag.label() + ", ");
    term(tag.payload()).add("))");
  }

  private void arm(Term.Arm arm) {
    String label = ((Pattern.Tag) arm.pattern()).label();
    add("((" + label + ", " + arm.body().hints().getFirst() + ") . ").body(arm.body()).add(")");
  }

  private LabtPrinter body(MultiBinder<Term, Term> binder) {
    return under(binder.hints(), MultiBinderNode.of(binder).indexedBody());
  }

  private LabtPrinter under(List<String> names, Term body) {
    scope.addAll(names);
    term(body);
    scope.subList(scope.size() - names.size(), scope.size()).clear();
    return this;
  }

  private <T> LabtPrinter fields(List<Field<T>> fields, Consumer<T> value) {
    return list(
        fields,
        field -> {
          add("(" + field.label() + ", ");
          value.accept(field.value());
          add(")");
        });
  }

  private <T> LabtPrinter list(List<T> items, Consumer<T> item) {
    add("[");
    for (int i = 0; i < items.size(); i++) {
      add(i == 0 ? "" : ", ");
      item.accept(items.get(i));
    }
    return add("]");
  }

  private LabtPrinter term(Term term) {
    depth.run(() -> write(term));
    return this;
  }

  private LabtPrinter type(Type type) {
    depth.run(() -> write(type));
    return this;
  }

  private LabtPrinter add(String more) {
    text.add(more);
    return this;
  }
}
