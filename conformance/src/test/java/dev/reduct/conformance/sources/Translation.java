package dev.reduct.conformance.sources;

import static java.util.stream.Collectors.joining;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.core.Field;
import dev.reduct.core.Outcome;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes the core's terms in the notation of a document. Each form is written by itself, whatever
 * its parts are, so translation commutes with substitution and a result can be compared whole.
 */
abstract class Translation {
  /** The document has no such form. */
  static final class Foreign extends RuntimeException {
    private static final long serialVersionUID = 1;

    Foreign() {
      super(null, null, false, false);
    }
  }

  private int names;

  abstract String term(Term term);

  abstract String type(Type type);

  /** Returns the judgment that a closed term has a type. */
  String typing(Term term, Type type) {
    return "empty |- " + term(term) + " : " + type(type);
  }

  /** Returns the last state of a run that ends so. */
  String end(Outcome outcome) {
    return switch (outcome) {
      case Outcome.Returned it -> term(it.value());
      case Outcome.Raised it -> term(it.exception());
      default -> throw new AssertionError("the core ends with " + outcome);
    };
  }

  /** Fills in a template, in parentheses. Terms and types are translated. */
  final String form(String template, Object... parts) {
    return "(" + bare(template, parts) + ")";
  }

  final String bare(String template, Object... parts) {
    Stream<Object> texts =
        Stream.of(parts)
            .map(
                part ->
                    switch (part) {
                      case Term it -> term(it);
                      case Type it -> type(it);
                      case Option<?> it -> bare("%s", it.getOrElseThrow(Foreign::new));
                      default -> part;
                    });
    return template.formatted(texts.toArray());
  }

  /** Fills in a template whose first holes are for the names and the body of a binder. */
  final String binding(String template, MultiBinder<Term, Term> binder, Object... parts) {
    List<Term> variables = Stream.generate(this::variable).limit(binder.arity()).toList();
    List<Object> all = new ArrayList<>(variables);
    all.add(binder.instantiate(variables));
    all.addAll(List.of(parts));
    return bare(template, all.toArray());
  }

  final String lambda(String template, Term.Lam function) {
    Binder<Term, Term> body = function.body();
    Term x = variable();
    return form(template, x, body.instantiate(x), function.annotation());
  }

  final Term variable() {
    return Term.Var.of(Name.of(Term.class, name()));
  }

  final String name() {
    return "x" + ++names;
  }

  /** Fills in a template with each label and its part. */
  final <T> String fields(String template, String separator, List<Field<T>> fields) {
    return ordered(fields, Field::label).stream()
        .map(it -> bare(template, label(it.label()), it.value()))
        .collect(joining(separator));
  }

  /**
   * Fills in a template with the variable, body and label of each arm. No document nests patterns.
   */
  final String arms(String template, Term.Case term) {
    return ordered(term.arms(), Translation::tagOf).stream()
        .map(arm -> binding(template, arm.body(), label(tagOf(arm))))
        .collect(joining(" | "));
  }

  /** Equal types of the core may differ in the order of their labels. */
  <T> List<T> ordered(List<T> parts, Function<T, String> label) {
    return parts.stream().sorted(Comparator.comparing(label)).toList();
  }

  /** Keeps a label from being a numeral or a keyword. */
  static String label(String label) {
    return "l_" + label;
  }

  static Term predecessor(Term.NatLit positive) {
    return Term.NatLit.of(positive.value().longValueExact() - 1);
  }

  private static String tagOf(Term.Arm arm) {
    if (arm.pattern() instanceof Pattern.Tag tag && tag.payload() instanceof Pattern.Var) {
      return tag.label();
    }
    throw new Foreign();
  }
}
