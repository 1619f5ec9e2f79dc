package dev.reduct.core.typing;

import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.BoxTypeNode;
import dev.reduct.core.internal.LetBoxNode;
import org.jspecify.annotations.Nullable;

/** Quoted code. */
final class QuotationRules extends Rules {
  QuotationRules(Typer typer) {
    super(typer);
  }

  //  Γ ⊢ t : T, with no term variable of Γ but those of let box
  //  ────────────────────────────────────────────────────────── T-Box
  //                      Γ ⊢ box t : Box T
  Typing box(Gamma gamma, BoxNode box) {
    return boxOf(gamma, box, infer(gamma.insideBox(), box.body()));
  }

  Typing box(Gamma gamma, BoxNode box, Type.Box type, Goal goal) {
    Typing body = check(gamma.insideBox(), box.body(), goal.part(type.content()));
    return weakened(boxOf(gamma, box, body), goal.type());
  }

  private static Typing boxOf(Gamma gamma, BoxNode box, Typing body) {
    return conclude(Rule.T_BOX, gamma, box, new BoxTypeNode(body.type()), body);
  }

  //  Γ ⊢ t1 : Box S    Γ, u::S ⊢ t2 : T
  //  ────────────────────────────────── T-LetBox
  //     Γ ⊢ let box u = t1 in t2 : T
  Typing letBox(Gamma gamma, LetBoxNode let, @Nullable Goal goal) {
    Typing subject = inferInstance(gamma, let.subject());
    Type content =
        switch (shapeOf(subject)) {
          case Type.Box box -> box.content();
          case Type.Bot bot -> bot;
          default ->
              throw TypeErrors.wrongShape(
                  let.subject(), subject.type(), "quoted code", Premise.UNBOXED);
        };
    Name<Term> u = variables.assume(let.body(), content, Variables.EVERY_STAGE);
    Typing body = branch(gamma.withCode(u, content), open(let.body(), u), goal);
    return conclude(Rule.T_LET_BOX, gamma, let, body.type(), subject, body.under(u));
  }
}
