package dev.reduct.conformance.sources;

import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.UNIT;
import static java.util.stream.Collectors.joining;

import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;
import java.util.function.Function;

/** The notation of CIS 500. A system has either cells, or records and variants, or neither. */
final class Cis500Translation extends Translation {
  enum Data {
    NONE,
    CELLS,
    LABELS
  }

  private final Data data;

  Cis500Translation(Data data) {
    this.data = data;
  }

  @Override
  String term(Term term) {
    return switch (term) {
      case Term.Var it -> it.name().text();
      case Term.Lam it -> lambda("\\%1$s:%3$s. %2$s", it);
      case Term.App it -> form("%s %s", it.function(), it.argument());
      case Term.BoolLit it -> String.valueOf(it.value());
      case Term.If it ->
          form("if %s then %s else %s", it.condition(), it.thenBranch(), it.elseBranch());
      case Term.NatLit it -> it.value().signum() == 0 ? "0" : form("succ %s", predecessor(it));
      case Term.Succ it -> form("succ %s", it.operand());
      case Term.Pred it -> form("pred %s", it.operand());
      case Term.IsZero it -> form("iszero %s", it.operand());
      case Term.Raise it -> form("raise %s", it.operand());
      case Term.Try it -> form("try %s with %s", it.body(), it.handler());
      case Term.UnitLit it when data == Data.CELLS -> "unit";
      case Term.Ref it -> form("ref %s", it.operand());
      case Term.Deref it -> form("!%s", it.operand());
      case Term.Assign it -> form("%s := %s", it.target(), it.value());
      case Term.Loc it -> "L" + (it.index() + 1);
      case Term.Rcd it when data == Data.LABELS -> form("{%s}", fields("%s=%s", ", ", it.fields()));
      case Term.Proj it when data == Data.LABELS -> form("%s.%s", it.subject(), label(it.label()));
      case Term.Tag it when data == Data.LABELS -> form("<%s=%s>", label(it.label()), it.payload());
      case Term.Case it when data == Data.LABELS ->
          form("case %s of %s", it.subject(), arms("<%3$s=%1$s> => %2$s", it));
      default -> throw new Foreign();
    };
  }

  @Override
  String type(Type type) {
    return switch (type) {
      case Type.Primitive it when it.equals(BOOL) || it.equals(NAT) -> it.toString();
      case Type.Primitive it when it.equals(UNIT) && data == Data.CELLS -> "Unit";
      case Type.Arrow it -> form("%s -> %s", it.parameter(), it.result());
      case Type.Top it -> "Top";
      case Type.Ref it -> form("Ref %s", it.content());
      case Type.Source it -> form("Source %s", it.content());
      case Type.Sink it -> form("Sink %s", it.content());
      case Type.Rcd it when data == Data.LABELS -> form("{%s}", fields("%s:%s", ", ", it.fields()));
      case Type.Variant it when data == Data.LABELS ->
          form("<%s>", fields("%s:%s", ", ", it.fields()));
      default -> throw new Foreign();
    };
  }

  @Override
  String typing(Term term, Type type) {
    return (data == Data.CELLS ? "empty | " : "") + super.typing(term, type);
  }

  @Override
  String end(Outcome outcome) {
    if (data == Data.CELLS && outcome instanceof Outcome.Returned it) {
      return it.store().locations().stream()
          .map(cell -> bare(", %s = %s", cell, it.store().get(cell)))
          .collect(joining("", term(it.value()) + " | empty", ""));
    }
    return super.end(outcome);
  }

  /** The rules of permutation must make up for any difference. */
  @Override
  <T> List<T> ordered(List<T> parts, Function<T, String> label) {
    return parts;
  }
}
