package dev.reduct.core.typing;

import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.core.scope.Globals;
import org.jspecify.annotations.Nullable;

/** Variables, and the definitions that bind them. */
final class VariableRules extends Rules {
  VariableRules(Typer typer) {
    super(typer);
  }

  //   x:T ∈ Γ
  //  ───────── T-Var
  //  Γ ⊢ x : T
  Typing variable(Gamma gamma, VarNode x) {
    Variables.TermVariable assumption = variables.find(x.name());
    if (assumption == null) {
      return global(gamma, definitionCalled(x)).inserted();
    }
    if (assumption.stage() != gamma.stage() && assumption.stage() != Variables.EVERY_STAGE) {
      throw TypeErrors.wrongStage(x);
    }
    return conclude(Rule.T_VAR, gamma, x, assumption.type());
  }

  Typing global(Gamma gamma, Term.Global x) {
    Globals.Definition definition = variables.globals().find(x);
    if (definition == null || definition.type() == null) {
      throw TypeErrors.unbound(x);
    }
    return conclude(Rule.T_VAR, gamma, x, typer.reconstruction.current(definition.type()));
  }

  //  Γ ⊢ t1 : S    Γ, x:S ⊢ t2 : T
  //  ───────────────────────────── T-Let
  //     Γ ⊢ let x = t1 in t2 : T
  Typing let(Gamma gamma, LetNode let, @Nullable Goal goal) {
    Typing subject =
        typer.infersTypes
            ? typer.generalisation.subject(gamma, let.subject(), variables.startLevel())
            : infer(gamma, let.subject());
    Name<Term> x = variables.assume(let.body(), subject.type(), gamma.stage());
    Typing body = branch(gamma.with(x, subject.type()), open(let.body(), x), goal);
    return conclude(Rule.T_LET, gamma, let, body.type(), subject, body.under(x));
  }

  /** A term that was parsed or built elsewhere refers to a definition by a free name. */
  private Term.Global definitionCalled(VarNode x) {
    int generations = x.name().isFresh() ? 0 : variables.globals().generations(x.name().text());
    if (generations == 0) {
      throw TypeErrors.unbound(x);
    }
    return new GlobalNode(x.name().text(), generations - 1, x.spanOrNull());
  }
}
