package dev.reduct.dsl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.source.Source;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Builds processes of the M-calculus.
 *
 * {@snippet :
 * CellProc router = definition(reaction("i", "m", m -> m.call()), reaction("o", "m", m -> m.call()));
 * CellProc system = parallel(
 *     cell("a", router, definition(reaction("ping", "k", k -> k.call()))),
 *     service("a", "ping").call(thunk(INERT)));
 * }
 *
 * <p>A Java lambda is a binder: it runs once, at once, on a fresh variable, and its string is only
 * a hint for printing. Any other string is a free name; a restricted one is a {@link CellProc.Ref}.
 */
public final class Cells {
  /** {@code nil} */
  public static final CellProc INERT = CellProc.Inert.of();

  private Cells() {}

  /** Parses a process, or throws with the diagnostic. Its free identifiers are names. */
  public static CellProc cellProc(String text) {
    return orThrow(Reduct.cells().parse(text));
  }

  /** Parses a type, such as <code>int -> {}</code>, or throws with the diagnostic. */
  public static CellType cellType(String text) {
    return orThrow(Reduct.cells().parseType(text));
  }

  /** Parses a program with its declarations, or throws with the diagnostic. */
  public static CellProgram cellProgram(String text) {
    return orThrow(Reduct.cells().parseProgram(Source.of("<text>", text)));
  }

  /** The name of a cell or a resource. */
  public static CellProc.Ref nameOf(String text) {
    return CellProc.Ref.of(text);
  }

  /** An integer. */
  public static CellProc datum(long value) {
    return CellProc.IntLit.of(BigInteger.valueOf(value));
  }

  /** A string. */
  public static CellProc datum(String value) {
    return CellProc.StringLit.of(value);
  }

  /** {@code true} or {@code false}. */
  public static CellProc datum(boolean value) {
    return CellProc.BoolLit.of(value);
  }

  /** {@code ()} or {@code (P, Q, ...)}. One item is that item. */
  public static CellProc cellTuple(CellProc... items) {
    return items.length == 1 ? items[0] : CellProc.Tuple.of(List.of(items));
  }

  /** The address {@code cell.resource}. */
  public static CellProc service(String cell, String resource) {
    return nameOf(cell).dot(nameOf(resource));
  }

  /** {@code \. P} */
  public static CellProc thunk(CellProc body) {
    return CellProc.Lam.of(
        CellPattern.Tuple.of(List.of()), CellProc.SYNTAX.<CellProc>close(List.of(), body));
  }

  /** {@code \x. P}, which the checker accepts only where it is applied. */
  public static CellProc abstraction(String hint, UnaryOperator<CellProc> body) {
    return lambda(hint, Option.none(), body);
  }

  /** {@code \(x : A). P} */
  public static CellProc abstraction(String hint, CellType type, UnaryOperator<CellProc> body) {
    return lambda(hint, Option.some(type), body);
  }

  /** {@code let x = P in Q} */
  public static CellProc let(String hint, CellProc bound, UnaryOperator<CellProc> body) {
    return abstraction(hint, body).call(bound);
  }

  /** {@code if P then Q else R} */
  public static CellProc ifThenElse(CellProc condition, CellProc thenBranch, CellProc elseBranch) {
    return CellProc.If.of(condition, thenBranch, elseBranch);
  }

  /** {@code P | Q | ...}. No item is {@code nil}, and one item is that item. */
  public static CellProc parallel(CellProc... items) {
    return parallel(List.of(items));
  }

  /** The composition of all {@code items}. */
  public static CellProc parallel(List<? extends CellProc> items) {
    return switch (items.size()) {
      case 0 -> INERT;
      case 1 -> items.getFirst();
      default -> CellProc.Parallel.of(List.copyOf(items));
    };
  }

  /** {@code new n in P}, for a program that is not checked. */
  public static CellProc restrict(String hint, Function<CellProc.Ref, CellProc> body) {
    return restriction(hint, Option.none(), body);
  }

  /** {@code new n : A in P} */
  public static CellProc restrict(
      String hint, CellType type, Function<CellProc.Ref, CellProc> body) {
    return restriction(hint, Option.some(type), body);
  }

  /** {@code name(membrane)[plasm]} */
  public static CellProc cell(String name, CellProc membrane, CellProc plasm) {
    return cell(nameOf(name), membrane, plasm);
  }

  /** {@code name(membrane)[plasm]} */
  public static CellProc cell(CellProc.Ref name, CellProc membrane, CellProc plasm) {
    return CellProc.Cell.of(name, membrane, plasm);
  }

  /** {@code pass cell \p q. P}, where p and q are the frozen membrane and plasm. */
  public static CellProc passivate(String cell, BinaryOperator<CellProc> body) {
    return passivate(nameOf(cell), body);
  }

  /** {@code pass cell \p q. P}, where p and q are the frozen membrane and plasm. */
  public static CellProc passivate(CellProc.Ref cell, BinaryOperator<CellProc> body) {
    return CellProc.Passivate.of(
        cell, abstraction("p", p -> abstraction("q", q -> body.apply(p, q))));
  }

  /** <code>{ D; ...; D }</code> */
  public static CellProc definition(CellProc.Reaction... reactions) {
    return CellProc.Define.of(List.of(reactions));
  }

  /** The reaction {@code resource x = P} to one message. */
  public static CellProc.Reaction reaction(
      String resource, String hint, UnaryOperator<CellProc> body) {
    return joining(resource, hint).then(body);
  }

  /**
   * Starts a reaction with the join {@code resource (x, y, ...)}.
   *
   * {@snippet :
   * joining("get", "k").and("value", "v").then((k, v) -> parallel(k.call(v), nameOf("value").call(v)))
   * }
   */
  public static JoinPattern joining(String resource, String... hints) {
    return joining(nameOf(resource), hints);
  }

  /** Starts a reaction with the join {@code resource (x, y, ...)}. */
  public static JoinPattern joining(CellProc.Ref resource, String... hints) {
    return JoinPattern.EMPTY.and(resource, hints);
  }

  private static CellProc lambda(String hint, Option<CellType> type, UnaryOperator<CellProc> body) {
    return CellProc.Lam.of(
        CellPattern.Var.of(type),
        Lambdas.bindAll(CellProc.SYNTAX, List.of(hint), only -> body.apply(only.getFirst())));
  }

  private static CellProc restriction(
      String hint, Option<CellType> type, Function<CellProc.Ref, CellProc> body) {
    Name<CellProc.Ref> name = Name.fresh(CellProc.Ref.class, hint);
    CellProc built = Lambdas.body(List.of(name), () -> body.apply(CellProc.Ref.of(name)));
    return CellProc.Restrict.of(type, CellProc.SYNTAX.close(name, built));
  }
}
