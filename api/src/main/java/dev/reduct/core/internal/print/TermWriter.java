package dev.reduct.core.internal.print;

import static dev.reduct.core.internal.print.DanglingArms.endsInArms;
import static dev.reduct.core.internal.print.Level.APPLICATION;
import static dev.reduct.core.internal.print.Level.ATOM;
import static dev.reduct.core.internal.print.Level.PATH;
import static dev.reduct.core.internal.print.Level.TERM;
import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.literal;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.binder;
import static dev.reduct.print.internal.Sketch.constant;
import static dev.reduct.print.internal.Sketch.deferred;
import static dev.reduct.print.internal.Sketch.highlighted;
import static dev.reduct.print.internal.Sketch.just;
import static dev.reduct.print.internal.Sketch.under;
import static dev.reduct.print.internal.Sketch.variable;
import static dev.reduct.print.internal.Sketch.wrappedIf;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Operator;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Quoting;
import dev.reduct.print.internal.Sketch;
import dev.reduct.print.internal.Symbol;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of terms and patterns. */
final class TermWriter {
  private final Style style;
  private final boolean tapl;

  TermWriter(Style style) {
    this.style = style;
    this.tapl = style.followsTapl();
  }

  /** Returns the term without the nodes that the checker put around it, which print as nothing. */
  static Term visible(Term term) {
    Term inner = term;
    while (true) {
      if (inner instanceof Term.TypeApp app && app.isInserted()) {
        inner = app.function();
      } else if (inner instanceof Term.TypeLam lam && lam.isInserted()) {
        inner = bodyOf(lam.body());
      } else {
        return inner;
      }
    }
  }

  static <B> B bodyOf(Binder<?, B> binder) {
    return BinderNode.of(binder).indexedBody();
  }

  Doc form(Term term) {
    return switch (term) {
      case Term.Var it -> variable(it);
      case Term.App it -> APPLICATION.form(APPLICATION.at(it.function()), " ", arg(it.argument()));
      case Term.Lam it -> lambda(it);
      case Term.Global it -> constant(it.name());
      case Term.NatLit it -> new Sketch.Numeral(it.value());
      case Term.BoolLit it -> literal(it.value());
      case Term.UnitLit it -> constant("unit");
      case Term.FloatLit it -> tapl ? literal(Lexemes.roundedFloat(it.value())) : exact(it.value());
      case Term.StringLit it -> literal(Quoting.literal(it.value(), "nt", /* decimal= */ !tapl));
      case Term.Loc it -> literal("<loc #" + it.index() + ">");
      case Term.Fail it -> constant("error");
      case Term.Inert it -> seq(constant("inert"), "[", it.type(), "]");
      case Term.TypeLam it -> typeLambda(it);
      case Term.TypeApp it when Highlight.is(it) ->
          highlighted(it.function(), form(asWritten(it.function())));
      case Term.TypeApp it when isHidden(it.isInserted()) -> just(it.function());
      case Term.TypeApp it ->
          APPLICATION.form(
              APPLICATION.at(it.function()), " [", mark(it.isInserted()), it.argument(), "]");
      case Term.Let it -> let("", name(it.body()).hidingFreely(), it.subject(), it.body());
      case Term.LetBox it ->
          let(seq(constant("box"), " "), name(it.body()), it.subject(), it.body());
      case Term.Unpack it -> unpack(it);
      case Term.Seq it -> style.expandsSequences() ? sequenceAsApplication(it) : sequence(it);
      case Term.Ascribe it -> ascription(it);
      case Term.If it ->
          open("if ", it.condition(), " then ", it.thenBranch(), " else ", it.elseBranch());
      case Term.Succ it when tapl -> seq("(", prefixed("succ", it.operand()), ")");
      case Term.Succ it -> prefixed("succ", it.operand());
      case Term.Pred it -> prefixed("pred", it.operand());
      case Term.IsZero it -> prefixed("iszero", it.operand());
      case Term.Raise it -> prefixed("raise", it.operand());
      case Term.Box it -> prefixed("box", it.body());
      case Term.Ref it -> annotated("ref", shown(it.annotation(), true), it.operand());
      case Term.Deref it -> APPLICATION.form("!", arg(it.operand()));
      case Term.Assign it -> TERM.infix(it.target(), " := ", it.value());
      case Term.Fix it when asWritten(it.operand()) instanceof Term.Lam ->
          open(constant("fix"), " ", it.operand());
      case Term.Fix it -> open(prefixed("fix", it.operand()));
      case Term.Fold it -> annotated("fold", shown(it.annotation(), it.isInferred()), it.operand());
      case Term.Unfold it ->
          annotated("unfold", shown(it.annotation(), it.isInferred()), it.operand());
      case Term.Prim it -> operation(it.operator(), it.left(), it.right());
      case Term.NatRec it -> recursor(it);
      case Term.Case it -> open("case ", it.subject(), " of", arms(it.arms()));
      case Term.Rcd it -> TypeWriter.fields("{", it.fields(), "=", field -> field, "}");
      case Term.LazyPair it -> seq("{|", it.left(), ", ", it.right(), "|}");
      case Term.Proj it -> projection(it.subject(), it.label());
      case Term.Tag it -> tag(it);
      case Term.Pack it -> typed(seq("{*", it.witness(), ", ", it.payload(), "}"), it.type());
      case Term.Try it -> open(constant("try"), " ", it.body(), " with ", it.handler());
      case Term.Catch it -> open(constant("try"), " ", it.body(), " catch ", it.handler());
    };
  }

  /** Returns a pattern whose variables are written, from left to right, as {@code variables}. */
  Doc pattern(Pattern pattern, Supplier<Object> variables) {
    Function<Pattern, Doc> part = inner -> deferred(() -> pattern(inner, variables));
    return switch (pattern) {
      case Pattern.Var it -> seq(variables.get());
      case Pattern.Literal it -> seq(it.value());
      case Pattern.Succ it -> open(constant("succ"), " ", atom(part.apply(it.predecessor())));
      case Pattern.Fold it -> open(constant("fold"), " ", atom(part.apply(it.content())));
      case Pattern.Rcd it -> TypeWriter.fields("{", it.fields(), "=", part, "}");
      case Pattern.Tag it ->
          seq("<", Lexemes.label(it.label()), "=", part.apply(it.payload()), ">");
    };
  }

  Doc arm(Term.Arm arm, boolean isLast) {
    List<Symbol> variables = Symbol.distinct(arm.body().hints(), Lexemes::termName);
    Term body = MultiBinderNode.of(arm.body()).indexedBody();
    return seq(
        pattern(arm.pattern(), variables.iterator()::next),
        arrow(),
        wrappedIf(!isLast && endsInArms(body), under(variables, arm.body())));
  }

  private Doc arms(List<Term.Arm> arms) {
    Iterable<Integer> positions = () -> IntStream.range(0, arms.size()).iterator();
    return separated(positions, " |", i -> seq(" ", arm(arms.get(i), i == arms.size() - 1)));
  }

  private Doc lambda(Term.Lam lam) {
    Doc type = shown(lam.annotation(), lam.isInferred());
    Object between = type == null ? ". " : seq(":", type, ". ");
    return open(style.spell("lambda ", "λ"), binder(name(lam.body()), between, lam.body()));
  }

  private Doc typeLambda(Term.TypeLam lam) {
    return isHidden(lam.isInserted())
        ? under(TypeWriter.name(lam.body()), lam.body())
        : open(
            style.spell("lambda ", "Λ"),
            mark(lam.isInserted()),
            TypeWriter.bounded(lam.bound(), ". ", lam.body()));
  }

  private static Doc let(Object mode, Symbol x, Term subject, Binder<Term, Term> body) {
    return open("let ", mode, x, " = ", subject, " in ", under(x, body));
  }

  private static Doc unpack(Term.Unpack unpack) {
    Binder<Term, Term> inner = bodyOf(unpack.body());
    Symbol type = TypeWriter.name(unpack.body());
    Symbol x = name(inner);
    Doc body = new Sketch.Scope(List.of(type, x), bodyOf(inner));
    return open("let {", type, ", ", x, "} = ", unpack.subject(), " in ", body);
  }

  private static Doc sequence(Term sequence) {
    Iterable<Term> tails =
        () -> Stream.iterate(sequence, t -> t instanceof Term.Seq, TermWriter::rest).iterator();
    return seq("(", separated(tails, "; ", tail -> item((Term.Seq) tail)), ")");
  }

  private static Term rest(Term sequence) {
    return ((Term.Seq) sequence).second();
  }

  private static Object item(Term.Seq tail) {
    return rest(tail) instanceof Term.Seq ? tail.first() : seq(tail.first(), "; ", rest(tail));
  }

  private Doc sequenceAsApplication(Term.Seq sequence) {
    Symbol ignored = Symbol.like("_").withoutIndex();
    Doc body = new Sketch.Scope(List.of(ignored), sequence.second());
    return APPLICATION.form("(lambda ", ignored, ":Unit. ", body, ") ", arg(sequence.first()));
  }

  private Doc ascription(Term.Ascribe ascription) {
    Term subject = ascription.subject();
    // Without parentheses the type would become the tag's own.
    boolean isBareTag =
        asWritten(subject) instanceof Term.Tag tag
            && shown(tag.annotation(), tag.isInferred()) == null;
    return (tapl ? PATH : TERM)
        .form(wrappedIf(isBareTag, atom(subject)), " as ", ascription.type());
  }

  private Doc annotated(String keyword, @Nullable Doc type, Term content) {
    return type == null
        ? prefixed(keyword, content)
        : APPLICATION.form(constant(keyword), " [", type, "] ", arg(content));
  }

  private Doc operation(Operator operator, Term left, Term right) {
    String sign = operator == Operator.AT_MOST ? style.spell(" <= ", " ≤ ") : " " + operator + " ";
    Level level = Level.of(operator);
    return level == APPLICATION
        ? APPLICATION.form(prefixed(operator.toString(), left), " ", arg(right))
        : level.infix(left, sign, right);
  }

  private Doc recursor(Term.NatRec rec) {
    List<Symbol> names = Symbol.distinct(rec.successor().hints(), Lexemes::termName);
    return open(
        seq(constant("rec"), " ", rec.subject()),
        seq(" of 0", arrow(), wrappedIf(endsInArms(rec.zero()), rec.zero())),
        seq(" | ", constant("succ"), " ", names.get(0), " with ", names.get(1), arrow()),
        under(names, rec.successor()));
  }

  private Doc projection(Term subject, String label) {
    // `1.2` would be a float.
    boolean isNumber = subject instanceof Term.NatLit || subject instanceof Term.FloatLit;
    return PATH.form(wrappedIf(isNumber, arg(subject)), ".", Lexemes.label(label));
  }

  private Doc tag(Term.Tag tag) {
    Doc bare = seq("<", Lexemes.label(tag.label()), "=", tag.payload(), ">");
    Doc type = shown(tag.annotation(), tag.isInferred());
    return type == null ? bare : typed(bare, type);
  }

  /** A type reaches to the right, so the library wraps a form that ends in one. TAPL does not. */
  private Doc typed(Doc form, Object type) {
    return tapl ? seq(form, " as ", type) : open(form, " as ", type);
  }

  private Doc prefixed(String keyword, Term argument) {
    return APPLICATION.form(constant(keyword), " ", arg(argument));
  }

  /** Returns an argument, or the operand of a prefix form or a projection. */
  private Doc arg(Term term) {
    return (tapl ? ATOM : PATH).at(term);
  }

  private String arrow() {
    return style.spell(" ==> ", " ⇒ ");
  }

  private static Symbol name(Binder<Term, ?> binder) {
    return Symbol.like(Lexemes.termName(binder.hint()));
  }

  /** A sign reaches as far as a term does, so that it is never taken for an operator. */
  private static Doc exact(double value) {
    String text = Lexemes.exactFloat(value);
    return Character.isDigit(text.charAt(0)) ? literal(text) : open(text);
  }

  /** Returns an annotation, if there is one that this style shows. */
  private @Nullable Doc shown(Option<Type> annotation, boolean isInferred) {
    return annotation.isEmpty() || isHidden(isInferred)
        ? null
        : seq(mark(isInferred), annotation.get());
  }

  private Term asWritten(Term term) {
    return style.isExplicit() ? term : visible(term);
  }

  private boolean isHidden(boolean isInserted) {
    return isInserted && !style.isExplicit();
  }

  private static String mark(boolean isInserted) {
    return isInserted ? "?" : "";
  }
}
