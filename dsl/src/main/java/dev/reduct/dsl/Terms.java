package dev.reduct.dsl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Field;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.DiagnosticException;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The terms of the core. Application, projection and the operators are methods of {@link Term}. */
public final class Terms {
  /** {@code true}. */
  public static final Term TRUE = Term.BoolLit.of(true);

  /** {@code false}. */
  public static final Term FALSE = Term.BoolLit.of(false);

  private Terms() {}

  /**
   * Returns the term that {@code text} spells in the full language. It is not type-checked.
   *
   * @throws DiagnosticException if it spells none
   */
  public static Term term(String text) {
    return orThrow(Reduct.core().parse(text));
  }

  /** Returns the free variable with this name. */
  public static Term variable(Name<Term> name) {
    return Term.Var.of(name);
  }

  /** Returns the numeral; throws {@link IllegalArgumentException} if {@code n} is negative. */
  public static Term nat(long n) {
    return Term.NatLit.of(n);
  }

  /** Returns the numeral; throws {@link IllegalArgumentException} if {@code n} is negative. */
  public static Term nat(BigInteger n) {
    return Term.NatLit.of(n);
  }

  /** Returns {@code true} or {@code false}. */
  public static Term bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns {@code unit}. */
  public static Term unit() {
    return Term.UnitLit.of();
  }

  /** Returns the string literal. */
  public static Term string(String value) {
    return Term.StringLit.of(value);
  }

  /** Returns the float literal. */
  public static Term floatOf(double value) {
    return Term.FloatLit.of(value);
  }

  /** Returns {@code timesfloat left right}. */
  public static Term timesFloat(Term left, Term right) {
    return Term.Prim.of(Operator.TIMES_FLOAT, left, right);
  }

  /** Returns {@code inert[type]}, which has that type and is stuck. */
  public static Term inert(Type type) {
    return Term.Inert.of(type);
  }

  /** Returns {@code lambda x:type. body}. */
  public static Term lam(String hint, Type type, UnaryOperator<Term> body) {
    return Term.Lam.of(Option.some(type), Term.SYNTAX.bind(hint, body));
  }

  /** Returns {@code lambda x. body}: untyped, or for a place that expects a function type. */
  public static Term lam(String hint, UnaryOperator<Term> body) {
    return Term.Lam.of(Option.none(), Term.SYNTAX.bind(hint, body));
  }

  /** Returns {@code lambda X. body}. */
  public static Term typeLam(String hint, Function<Type, Term> body) {
    return typeLam(hint, Types.TOP, body);
  }

  /** Returns {@code lambda X<:bound. body}. */
  public static Term typeLam(String hint, Type bound, Function<Type, Term> body) {
    return Term.TypeLam.of(bound, Lambdas.bind(Type.SYNTAX, hint, body));
  }

  /** Returns {@code let x = subject in body}. */
  public static Term let(String hint, Term subject, UnaryOperator<Term> body) {
    return Term.Let.of(subject, Term.SYNTAX.bind(hint, body));
  }

  /** Returns an empty chain of {@code let}s, for a loop to add to. */
  public static Lets lets() {
    return new Lets();
  }

  /** Returns {@code letrec x:type = subject in body}, which is a {@code let} of a {@code fix}. */
  public static Term letrec(
      String hint, Type type, UnaryOperator<Term> subject, UnaryOperator<Term> body) {
    return let(hint, fix(hint, type, subject), body);
  }

  /** Returns {@code fix function}. */
  public static Term fix(Term function) {
    return Term.Fix.of(function);
  }

  /** Returns {@code fix x:type. body}. */
  public static Term fix(String hint, Type type, UnaryOperator<Term> body) {
    return fix(lam(hint, type, body));
  }

  /** Returns {@code if condition then yes else no}. */
  public static Term ifThenElse(Term condition, Term yes, Term no) {
    return Term.If.of(condition, yes, no);
  }

  /** Returns {@code if operand then false else true}. */
  public static Term negate(Term operand) {
    return ifThenElse(operand, FALSE, TRUE);
  }

  /** Returns {@code succ operand}; that of a numeral is the next numeral. */
  public static Term succ(Term operand) {
    return Term.Succ.of(operand);
  }

  /** Returns {@code pred operand}. */
  public static Term pred(Term operand) {
    return Term.Pred.of(operand);
  }

  /** Returns {@code iszero operand}. */
  public static Term isZero(Term operand) {
    return Term.IsZero.of(operand);
  }

  /**
   * Returns {@code rec subject of 0 ==> zero | succ x with y ==> successor}.
   *
   * {@snippet :
   * rec(n, nat(1), "k", "r", (k, r) -> succ(k).times(r));   // the factorial of n
   * }
   */
  public static Term rec(
      Term subject,
      Term zero,
      String predecessorHint,
      String resultHint,
      BinaryOperator<Term> successor) {
    List<String> hints = List.of(predecessorHint, resultHint);
    return Term.NatRec.of(
        subject,
        zero,
        Lambdas.bindAll(Term.SYNTAX, hints, xy -> successor.apply(xy.get(0), xy.get(1))));
  }

  /** Returns {@code iter subject of 0 ==> zero | succ y ==> successor}. */
  public static Term iter(
      Term subject, Term zero, String resultHint, UnaryOperator<Term> successor) {
    return rec(subject, zero, "_", resultHint, (unused, result) -> successor.apply(result));
  }

  /** Returns {@code {a=t}}. */
  public static Term recordOf(String a, Term termA) {
    return recordOf(List.of(new Field<>(a, termA)));
  }

  /** Returns {@code {a=t, b=u}}. */
  public static Term recordOf(String a, Term termA, String b, Term termB) {
    return recordOf(List.of(new Field<>(a, termA), new Field<>(b, termB)));
  }

  /** Returns {@code {a=t, b=u, c=w}}. */
  public static Term recordOf(String a, Term termA, String b, Term termB, String c, Term termC) {
    return recordOf(List.of(new Field<>(a, termA), new Field<>(b, termB), new Field<>(c, termC)));
  }

  /** Returns the record with these fields, whose labels must differ. */
  public static Term recordOf(List<Field<Term>> fields) {
    return Term.Rcd.of(fields);
  }

  /** Returns {@code {t, u, ...}}: a record with the labels 1, 2, and so on. */
  public static Term tupleOf(Term... parts) {
    return recordOf(Tuples.fields(parts));
  }

  /** Returns {@code {|left, right|}}, whose labels are {@code l} and {@code r}. */
  public static Term lazyPair(Term left, Term right) {
    return Term.LazyPair.of(left, right);
  }

  /** Returns {@code <label=payload>}, which needs subtyping or an expected type. */
  public static Term tag(String label, Term payload) {
    return Term.Tag.of(label, payload, Option.none());
  }

  /** Returns {@code <label=payload> as type}. */
  public static Term tag(String label, Term payload, Type type) {
    return Term.Tag.of(label, payload, Option.some(type));
  }

  /** Returns {@code case subject of arms}. The arms come from {@link Patterns}. */
  public static Term caseOf(Term subject, Term.Arm... arms) {
    return Term.Case.of(subject, List.of(arms));
  }

  /** Returns {@code fold [type] operand}. */
  public static Term fold(Type type, Term operand) {
    return Term.Fold.of(Option.some(type), operand);
  }

  /** Returns {@code fold operand}, which needs an expected type. */
  public static Term fold(Term operand) {
    return Term.Fold.of(Option.none(), operand);
  }

  /** Returns {@code unfold [type] operand}. */
  public static Term unfold(Type type, Term operand) {
    return Term.Unfold.of(Option.some(type), operand);
  }

  /** Returns {@code unfold operand}. */
  public static Term unfold(Term operand) {
    return Term.Unfold.of(Option.none(), operand);
  }

  /** Returns {@code {*witness, payload} as type}. */
  public static Term pack(Type witness, Term payload, Type type) {
    return Term.Pack.of(witness, payload, type);
  }

  /** Returns {@code let {X, x} = subject in body}. */
  public static Term unpack(
      String typeHint, String hint, Term subject, BiFunction<Type, Term, Term> body) {
    return Term.Unpack.of(
        subject,
        Lambdas.bind(
            Type.SYNTAX, typeHint, type -> Term.SYNTAX.bind(hint, x -> body.apply(type, x))));
  }

  /** Returns {@code ref content}. */
  public static Term ref(Term content) {
    return Term.Ref.of(content);
  }

  /** Returns {@code error}. */
  public static Term failure() {
    return Term.Fail.of();
  }

  /** Returns {@code raise number}. */
  public static Term raise(Term number) {
    return Term.Raise.of(number);
  }

  /**
   * Returns {@code try body with handler}, where the handler is a function of the number raised.
   */
  public static Term tryWith(Term body, Term handler) {
    return Term.Try.of(body, handler);
  }

  /** Returns {@code try body with lambda n:Nat. handler}. */
  public static Term tryWith(Term body, String hint, UnaryOperator<Term> handler) {
    return tryWith(body, lam(hint, Types.NAT, handler));
  }

  /** Returns {@code try body catch handler}, which handles every exception. */
  public static Term tryCatch(Term body, Term handler) {
    return Term.Catch.of(body, handler);
  }

  /** Returns {@code box code}. */
  public static Term box(Term code) {
    return Term.Box.of(code);
  }

  /** Returns {@code let box u = subject in body}. */
  public static Term letBox(String hint, Term subject, UnaryOperator<Term> body) {
    return Term.LetBox.of(subject, Term.SYNTAX.bind(hint, body));
  }
}
