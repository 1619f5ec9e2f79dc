package dev.reduct.dsl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.source.DiagnosticException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Builds choreographies. Most forms start from a {@link Role}, and the operators are on {@link
 * Local}; the rest are here.
 *
 * {@snippet :
 * Role buyer = role("Buyer"), seller = role("Seller");
 * Choreography sale = seller.sends(local(80), buyer, "price", price -> buyer.decides(price.lessThan(100),
 *     buyer.selects("L", seller, seller.computes(local(1))),
 *     buyer.selects("R", seller, seller.computes(local(0)))));
 * }
 *
 * <p>A Java lambda runs once, at once, on a fresh variable, and its string is only a printing hint.
 * Nothing is inferred: a function or an injection is given its whole type.
 */
public final class Choreographies {
  private Choreographies() {}

  /** Returns the location called {@code name}. */
  public static Role role(String name) {
    return Role.of(name);
  }

  /**
   * Returns the choreography that {@code text} spells, with its types inferred.
   *
   * @throws DiagnosticException if there is none
   */
  public static Choreography choreography(String text) {
    return orThrow(Reduct.choreographies().parse(text));
  }

  /** Returns the local value {@code ()}. */
  public static Local localUnit() {
    return Local.UnitLit.of();
  }

  /** Returns a local {@code int}. */
  public static Local local(long value) {
    return local(BigInteger.valueOf(value));
  }

  /** Returns a local {@code int}. */
  public static Local local(BigInteger value) {
    return Local.IntLit.of(value);
  }

  /** Returns a local {@code bool}. */
  public static Local local(boolean value) {
    return Local.BoolLit.of(value);
  }

  /** Returns a local {@code string}. */
  public static Local local(String value) {
    return Local.StringLit.of(value);
  }

  /** Returns {@code [a, ..., z]}, whose elements have the given type. */
  public static Local localList(LocalType element, Local... elements) {
    Local list = Local.Nil.of(element);
    for (Local head : List.of(elements).reversed()) {
      list = head.cons(list);
    }
    return list;
  }

  /** Returns the choreography {@code ()}, in which nobody does anything. */
  public static Choreography skip() {
    return Choreography.Unit.of();
  }

  /** Returns {@code (first, second)}. */
  public static Local pairOf(Local first, Local second) {
    return Local.Pair.of(first, second);
  }

  /** Returns {@code (first, second)}. */
  public static Choreography pairOf(Choreography first, Choreography second) {
    return Choreography.Pair.of(first, second);
  }

  /** Returns {@code (left payload : type)}. */
  public static Local inLeft(LocalType.Sum type, Local payload) {
    return Local.Left.of(type, payload);
  }

  /** Returns {@code (left payload : type)}. */
  public static Choreography inLeft(ChoreographyType.Sum type, Choreography payload) {
    return Choreography.Left.of(type, payload);
  }

  /** Returns {@code (right payload : type)}. */
  public static Local inRight(LocalType.Sum type, Local payload) {
    return Local.Right.of(type, payload);
  }

  /** Returns {@code (right payload : type)}. */
  public static Choreography inRight(ChoreographyType.Sum type, Choreography payload) {
    return Choreography.Right.of(type, payload);
  }

  /** Returns {@code if condition then thenBranch else elseBranch}. */
  public static Local ifThenElse(Local condition, Local thenBranch, Local elseBranch) {
    return Local.If.of(condition, thenBranch, elseBranch);
  }

  /** Returns {@code if condition then thenBranch else elseBranch}. */
  public static Choreography ifThenElse(
      Choreography condition, Choreography thenBranch, Choreography elseBranch) {
    return Choreography.If.of(condition, thenBranch, elseBranch);
  }

  /** Returns {@code let x = subject in body}. */
  public static Local let(String hint, Local subject, UnaryOperator<Local> body) {
    return Local.Let.of(subject, Local.SYNTAX.bind(hint, body));
  }

  /** Returns {@code let X := subject in body}. */
  public static Choreography let(
      String hint, Choreography subject, UnaryOperator<Choreography> body) {
    return Choreography.Let.of(subject, Choreography.SYNTAX.bind(hint, body));
  }

  /** Returns {@code match subject with left x => ...; right y => ...}. */
  public static Local matchOn(
      Local subject,
      String leftHint,
      UnaryOperator<Local> onLeft,
      String rightHint,
      UnaryOperator<Local> onRight) {
    return Local.Match.of(
        subject, Local.SYNTAX.bind(leftHint, onLeft), Local.SYNTAX.bind(rightHint, onRight));
  }

  /** Returns {@code match subject with left X => ...; right Y => ...}. */
  public static Choreography matchOn(
      Choreography subject,
      String leftHint,
      UnaryOperator<Choreography> onLeft,
      String rightHint,
      UnaryOperator<Choreography> onRight) {
    return Choreography.Match.of(
        subject,
        Choreography.SYNTAX.bind(leftHint, onLeft),
        Choreography.SYNTAX.bind(rightHint, onRight));
  }

  /** Returns {@code (fun X => body : type)}. */
  public static Choreography fun(
      ChoreographyType.Arrow type, String hint, UnaryOperator<Choreography> body) {
    return Choreography.Fun.of(type, Choreography.SYNTAX.bind(hint, body));
  }

  /**
   * Returns {@code let F := function in body}, where the function is a {@link #fun} that may call
   * F.
   */
  public static Choreography recursive(
      String hint, UnaryOperator<Choreography> function, UnaryOperator<Choreography> body) {
    Name<Choreography> name = Name.fresh(Choreography.class, hint);
    Choreography self = Choreography.SYNTAX.variable(name);
    List<Name<Choreography>> names = List.of(name);
    return Choreography.LetRec.of(
        Lambdas.body(
            names, () -> new Recursion<>(names, List.of(function.apply(self)), body.apply(self))));
  }

  /** Returns {@code location.type}. */
  public static ChoreographyType.At located(Role location, LocalType type) {
    return ChoreographyType.At.of(location, type);
  }

  /** Returns {@code list element}. */
  public static LocalType.ListOf listType(LocalType element) {
    return LocalType.ListOf.of(element);
  }

  /** Returns {@code first * second}. */
  public static LocalType.Product productType(LocalType first, LocalType second) {
    return LocalType.Product.of(first, second);
  }

  /** Returns {@code first * second}. */
  public static ChoreographyType.Product productType(
      ChoreographyType first, ChoreographyType second) {
    return ChoreographyType.Product.of(first, second);
  }

  /** Returns {@code left + right}. */
  public static LocalType.Sum sumType(LocalType left, LocalType right) {
    return LocalType.Sum.of(left, right);
  }

  /** Returns {@code left + right}. */
  public static ChoreographyType.Sum sumType(ChoreographyType left, ChoreographyType right) {
    return ChoreographyType.Sum.of(left, right);
  }

  /** Returns {@code parameter -[others]-> result}. The others take part, though in neither side. */
  public static ChoreographyType.Arrow arrow(
      ChoreographyType parameter, ChoreographyType result, Role... others) {
    return ChoreographyType.Arrow.of(parameter, result, List.of(others));
  }
}
