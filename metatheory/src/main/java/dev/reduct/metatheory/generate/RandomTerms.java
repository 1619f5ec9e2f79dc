package dev.reduct.metatheory.generate;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.dsl.Terms.failure;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.raise;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;

import dev.reduct.core.Calculus;
import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Disciplines;
import dev.reduct.metatheory.syntax.Position;
import io.vavr.control.Option;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Random closed terms of a language. In an untyped one they are typed terms without their types.
 */
public final class RandomTerms {
  private static final int MOST_TRIES = 1_000;
  private static final int DEEPEST_SEARCH = -40;

  // Few, so that binders often hide each other.
  private static final List<String> HINTS = List.of("x", "y", "z", "f");

  final Dice dice;
  final RandomTypes types;
  final boolean isEquirecursive;
  final boolean infersTypes;
  private final Set<Feature> features;
  private final boolean isTyped;
  private final Introductions introductions;
  private final Eliminations eliminations;

  public RandomTerms(Calculus calculus, Dice dice) {
    this.dice = dice;
    this.features = calculus.features();
    this.isTyped = calculus.isTyped();
    this.isEquirecursive = Disciplines.isEquirecursive(calculus);
    this.infersTypes = Disciplines.infersTypes(calculus);
    this.types = new RandomTypes(calculus, dice);
    this.introductions = new Introductions(this);
    this.eliminations = new Eliminations(this);
  }

  /**
   * Returns a term of at most {@code maxSize} nodes, of the wanted type or else of a random one.
   */
  public Term next(Option<Type> wanted, int maxSize) {
    int size = maxSize;
    for (int i = 0; i < MOST_TRIES; i++) {
      try {
        Term term =
            term(new Request(Scope.EMPTY, wanted.getOrElse(() -> types.any(2)), size, false));
        // A principal type may be more general than the wanted one.
        term = infersTypes && wanted.isDefined() ? term.as(wanted.get()) : term;
        if (Position.sizeOf(term) <= maxSize) {
          return term;
        }
        size = size > 1 ? size - 1 - size / 4 : maxSize;
      } catch (DeadEnd unlucky) {
        size = 1 + dice.below(maxSize);
      }
    }
    throw new IllegalStateException(
        "found no term%s with at most %d nodes; raise the size, or ask for a type that has values"
            .formatted(wanted.map(type -> " of type " + type).getOrElse(""), maxSize));
  }

  Term term(Request request) {
    if (request.size() < DEEPEST_SEARCH) {
      throw new DeadEnd();
    }
    if (request.type() instanceof Type.Named named) {
      return term(
          new Request(request.scope(), named.expand(), request.size(), request.isChecked()));
    }
    if (request.isChecked() && request.type() instanceof Type.Top) {
      return term(request.inferred(smallType(request), 1));
    }
    return request.size() <= 1 ? leaf(request) : compound(request);
  }

  private Term leaf(Request request) {
    List<Term> variables = variablesFor(request);
    boolean hasNoOtherValue =
        request.type() instanceof Type.Var || request.type() instanceof Type.Base;
    return !variables.isEmpty() && (hasNoOtherValue || !dice.oneIn(5))
        ? dice.pick(variables)
        : introductions.of(request);
  }

  private Term compound(Request request) {
    Dice.Menu<Term> menu = dice.menu();
    menu.add(request.size() < 8 ? 40 : 20, () -> introductions.of(request));
    menu.addIf(request.size() < 4, 30, () -> leaf(request));
    menu.addIf(
        request.isChecked() && has(SUBTYPING),
        15,
        () -> term(request.inferred(types.below(request.type()), 1)));
    menu.addIf(has(EXCEPTIONS), 2, () -> fitted(exception(request), request));
    eliminations.addTo(menu, request);
    return menu.run();
  }

  /**
   * Returns the terms in scope of the wanted type. In a checked position, also those whose type is
   * a variable bounded by it.
   */
  private List<Term> variablesFor(Request request) {
    Scope scope = request.scope();
    return scope
        .terms()
        .filter(
            known ->
                known.type().equals(request.type())
                    || (request.isChecked()
                        && scope
                            .variables()
                            .contains(new Scope.Bounded(known.type(), request.type()))))
        .map(Scope.Known::term)
        .asJava();
  }

  /** Returns a term of a type that has no introduction form. */
  Term withoutIntroduction(Request request) {
    List<Term> variables = variablesFor(request);
    if (!variables.isEmpty()) {
      return dice.pick(variables);
    }
    return eliminations
        .useOfVariable(request)
        .getOrElse(
            () -> {
              if (has(EXCEPTIONS) && request.scope().variables().isEmpty()) {
                return fitted(failure(), request);
              }
              throw new DeadEnd();
            });
  }

  Term exception(Request request) {
    return !has(NUMBERS) || dice.oneIn(3) ? failure() : raise(term(request.checked(NAT, 2)));
  }

  /** Returns {@code term}, which is of a subtype, in a form that meets the request. */
  Term fitted(Term term, Request request) {
    return request.isChecked() ? term : ascribed(term, request.type());
  }

  Term ascribed(Term term, Type type) {
    return isTyped ? term.as(type) : term;
  }

  Term lambda(Type parameter, UnaryOperator<Term> body) {
    boolean isBare = !isTyped || (infersTypes && isInferable(parameter) && !dice.oneIn(4));
    return isBare ? lam(hint(), body) : lam(hint(), parameter, body);
  }

  /** Labels need a known type, and {@code ==} takes unknown operands for numbers. */
  private static boolean isInferable(Type type) {
    return switch (type) {
      case Type.Arrow it -> isInferable(it.parameter()) && isInferable(it.result());
      case Type.Ref it -> isInferable(it.content());
      case Type.Primitive it ->
          it.kind() != Type.Primitive.Kind.BOOL && it.kind() != Type.Primitive.Kind.STRING;
      default -> false;
    };
  }

  /** Tells whether to leave out an annotation. */
  boolean omitsType(Request request) {
    return !isTyped || (request.isChecked() && dice.oneIn(2));
  }

  Type smallType(Request request) {
    return types.any(request.scope(), dice.below(request.size() > 12 ? 3 : 2));
  }

  String hint() {
    return dice.pick(HINTS);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }
}
