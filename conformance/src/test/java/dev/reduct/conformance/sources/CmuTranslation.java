package dev.reduct.conformance.sources;

import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;

import dev.reduct.binding.Name;
import dev.reduct.core.Field;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;

/** The notation of 15-814. Truth values and numbers are those of its problem 2. */
final class CmuTranslation extends Translation {
  private final boolean isMachine;
  private final boolean ascribes;

  CmuTranslation(boolean isMachine) {
    this(isMachine, false);
  }

  private CmuTranslation(boolean isMachine, boolean ascribes) {
    this.isMachine = isMachine;
    this.ascribes = ascribes;
  }

  @Override
  String term(Term term) {
    return switch (term) {
      case Term.Var it -> it.name().text();
      case Term.Lam it -> lambda("\\%s. %s", it);
      case Term.App it -> form("%s %s", it.function(), it.argument());
      case Term.Fix it when it.operand() instanceof Term.Lam body -> lambda("fix(%s. %s)", body);
      case Term.UnitLit it -> "<>";
      case Term.Rcd it -> pair("<%s, %s>", it.fields());
      case Term.LazyPair it -> form("{|%s, %s|}", it.left(), it.right());
      case Term.Proj it ->
          switch (it.label()) {
            case "l", "r" -> form("%s.%s", it.subject(), it.label());
            case "1", "a" -> form("case %s {<x, y> => x}", it.subject());
            default -> form("case %s {<x, y> => y}", it.subject());
          };
      case Term.Tag it -> at(it.annotation(), form("%s.%s", label(it.label()), it.payload()));
      case Term.Case it -> form("case %s {%s}", it.subject(), arms("%3$s.%1$s => %2$s", it));
      case Term.Fold it -> at(it.annotation(), form("fold(%s)", it.operand()));
      case Term.Unfold it -> unfold(it.annotation(), it.operand());
      case Term.BoolLit it -> at(BOOL, form("%s.<>", it.value()));
      case Term.If it ->
          form(
              "case %s {false.u => case u {<> => %s} | true.u => %s}",
              it.condition(), it.elseBranch(), it.thenBranch());
      case Term.NatLit it ->
          at(NAT, it.value().signum() == 0 ? "fold(z.<>)" : form("fold(s.%s)", predecessor(it)));
      case Term.Succ it -> at(NAT, form("fold(s.%s)", it.operand()));
      case Term.Pred it ->
          form("case %s {z.u => %s | s.n => n}", unfold(NAT, it.operand()), nat(0));
      case Term.IsZero it ->
          form("case %s {z.u => %s | s.n => %s}", unfold(NAT, it.operand()), TRUE, FALSE);
      case Term.Fail it -> "fail";
      case Term.Catch it -> form("try %s catch %s", it.body(), it.handler());
      default -> throw new Foreign();
    };
  }

  @Override
  String type(Type type) {
    return switch (type) {
      case Type.Primitive it ->
          switch (it.kind()) {
            case NAT -> "rho(a. (z : 1) + (s : a))";
            case BOOL -> "((false : 1) + (true : 1))";
            case UNIT -> "1";
            case STRING, FLOAT -> throw new Foreign();
          };
      case Type.Var it -> it.name().text();
      case Type.Arrow it -> form("%s -> %s", it.parameter(), it.result());
      case Type.Rcd it -> pair("%s * %s", it.fields());
      case Type.With it -> form("%s & %s", it.left(), it.right());
      case Type.Variant it -> form(fields("(%s : %s)", " + ", it.fields()));
      case Type.Rec it -> {
        Type a = Type.Var.of(Name.of(Type.class, name()));
        yield form("rho(%s. %s)", a, it.body().instantiate(a));
      }
      default -> throw new Foreign();
    };
  }

  /** The search is told the types of tags and folds, which the core knows. A run needs none. */
  @Override
  String typing(Term term, Type type) {
    return ascribes
        ? super.typing(term, type)
        : new CmuTranslation(isMachine, true).typing(term, type);
  }

  @Override
  String end(Outcome outcome) {
    String stack = outcome instanceof Outcome.Raised ? "eps <<| " : "eps <| ";
    return (isMachine ? stack : "") + super.end(outcome);
  }

  private String unfold(Object type, Term operand) {
    return form("unfold(%s)", at(type, term(operand)));
  }

  private String at(Object type, String text) {
    return ascribes ? form("%s : %s", text, type) : text;
  }

  private <T> String pair(String template, List<Field<T>> fields) {
    String labels = String.join(" ", fields.stream().map(Field::label).toList());
    if (!labels.equals("1 2") && !labels.equals("a b")) {
      throw new Foreign();
    }
    return form(template, fields.getFirst().value(), fields.getLast().value());
  }
}
