package dev.reduct.conformance.sources;

import dev.reduct.binding.MultiOpened;
import dev.reduct.core.Term;
import dev.reduct.core.Type;

/** The notation of OPLSS. Truth values are a sum, and the tests of numbers are recursions. */
final class OplssTranslation extends Translation {
  private static final String BOOL = "[no => <>, yes => <>]";

  @Override
  String term(Term term) {
    return switch (term) {
      case Term.Var it -> it.name().text();
      case Term.Lam it -> lambda("lam{%3$s}(%1$s. %2$s)", it);
      case Term.App it -> form("%s %s", it.function(), it.argument());
      case Term.NatLit it -> it.value().signum() == 0 ? "z" : form("s(%s)", predecessor(it));
      case Term.Succ it -> form("s(%s)", it.operand());
      case Term.NatRec it -> recursion(it);
      case Term.Pred it -> form("rec(%s){z => z | s(x) with y => x}", it.operand());
      case Term.IsZero it ->
          form("iter(%s){z => %s | y => %s}", it.operand(), truth(true), truth(false));
      case Term.BoolLit it -> truth(it.value());
      case Term.If it ->
          form(
              "case %s of {no.u => %s | yes.u => %s}",
              it.condition(), it.elseBranch(), it.thenBranch());
      case Term.UnitLit it -> "<>";
      case Term.Rcd it -> form("<%s>", fields("%s => %s", ", ", it.fields()));
      case Term.Proj it -> form("%s.%s", it.subject(), label(it.label()));
      case Term.Tag it -> form("inj{%s}(%s; %s)", it.annotation(), label(it.label()), it.payload());
      case Term.Case it -> form("case %s of {%s}", it.subject(), arms("%3$s.%1$s => %2$s", it));
      default -> throw new Foreign();
    };
  }

  @Override
  String type(Type type) {
    return switch (type) {
      case Type.Primitive it ->
          switch (it.kind()) {
            case NAT -> "nat";
            case BOOL -> BOOL;
            case UNIT -> "<>";
            case STRING, FLOAT -> throw new Foreign();
          };
      case Type.Arrow it -> form("%s -> %s", it.parameter(), it.result());
      case Type.Rcd it -> form("<%s>", fields("%s => %s", ", ", it.fields()));
      case Type.Variant it -> form("[%s]", fields("%s => %s", ", ", it.fields()));
      default -> throw new Foreign();
    };
  }

  private String recursion(Term.NatRec term) {
    MultiOpened<Term, Term> branch = term.successor().open();
    String template =
        branch.body().mentions(branch.names().getFirst())
            ? "(rec(%4$s){z => %5$s | s(%1$s) with %2$s => %3$s})"
            : "(iter(%4$s){z => %5$s | %2$s => %3$s})";
    return binding(template, term.successor(), term.subject(), term.zero());
  }

  private String truth(boolean value) {
    return form("inj{%s}(%s; <>)", BOOL, value ? "yes" : "no");
  }
}
