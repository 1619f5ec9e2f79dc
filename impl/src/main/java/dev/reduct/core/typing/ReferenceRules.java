package dev.reduct.core.typing;

import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AssignNode;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.DerefNode;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.RefTypeNode;
import org.jspecify.annotations.Nullable;

/** Cells, and their read-only and write-only views. */
final class ReferenceRules extends Rules {
  ReferenceRules(Typer typer) {
    super(typer);
  }

  //      Γ ⊢ t : T
  //  ───────────────── T-Ref
  //  Γ ⊢ ref t : Ref T
  //
  // The term keeps T, since t may step to a term of a smaller type and Ref is invariant.
  Typing allocation(Gamma gamma, RefNode ref) {
    Type content = ref.annotationOrNull();
    if (content != null) {
      Typing operand = check(gamma, ref.operand(), content, Premise.STORED, ref);
      return conclude(Rule.T_REF, gamma, ref, new RefTypeNode(content), operand);
    }
    Typing operand = infer(gamma, ref.operand());
    Term annotated = new RefNode(operand.type(), ref.operand(), ref.spanOrNull());
    return conclude(Rule.T_REF, gamma, annotated, new RefTypeNode(operand.type()), operand)
        .inserted();
  }

  /** Takes the expected type into a {@code ref} that has none; returns null for any other. */
  @Nullable Typing allocation(Gamma gamma, RefNode ref, Type head, Goal goal) {
    Type content =
        switch (head) {
          case Type.Ref it -> it.content();
          case Type.Source it -> it.content();
          case Type.Sink it -> it.content();
          default -> null;
        };
    if (content == null || ref.annotationOrNull() != null) {
      return null;
    }
    if (!(head instanceof Type.Sink)) {
      return allocationOf(gamma, ref, content, goal);
    }
    // A cell of any supertype of T is a Sink T too.
    return typer.attempts.preferring(
        Attempts.siteOf(ref),
        () -> allocationOf(gamma, ref, content, goal),
        () -> typer.polymorphism.subsumption(gamma, ref, allocation(gamma, ref), goal));
  }

  private Typing allocationOf(Gamma gamma, RefNode ref, Type content, Goal goal) {
    Typing operand = check(gamma, ref.operand(), goal.part(content));
    Term annotated = new RefNode(content, ref.operand(), ref.spanOrNull());
    Typing cell = conclude(Rule.T_REF, gamma, annotated, new RefTypeNode(content), operand);
    return weakened(cell.inserted(), goal.type());
  }

  //  Γ ⊢ t : Source T
  //  ──────────────── T-Deref
  //     Γ ⊢ !t : T
  Typing dereference(Gamma gamma, DerefNode deref) {
    Typing operand = inferInstance(gamma, deref.operand());
    Type content =
        switch (shapeOf(operand, () -> new RefTypeNode(unknown()))) {
          case Type.Ref ref -> ref.content();
          case Type.Source source -> source.content();
          case Type.Bot bot -> bot;
          default ->
              throw TypeErrors.wrongShape(
                  deref.operand(), operand.type(), "a cell that can be read", Premise.READ);
        };
    return conclude(Rule.T_DEREF, gamma, deref, content, operand);
  }

  //  Γ ⊢ t1 : Sink T    Γ ⊢ t2 : T
  //  ───────────────────────────── T-Assign
  //       Γ ⊢ t1 := t2 : Unit
  Typing assignment(Gamma gamma, AssignNode assign) {
    Typing target = inferInstance(gamma, assign.target());
    Type shape = shapeOf(target, () -> new RefTypeNode(unknown()));
    if (shape instanceof BotTypeNode) {
      return conclude(Rule.T_ASSIGN, gamma, assign, shape, target, infer(gamma, assign.value()));
    }
    Type content =
        switch (shape) {
          case Type.Ref ref -> ref.content();
          case Type.Sink sink -> sink.content();
          default ->
              throw TypeErrors.wrongShape(
                  assign.target(), target.type(), "a cell that can be written", Premise.TARGET);
        };
    Typing value = check(gamma, assign.value(), content, Premise.ASSIGNED, assign);
    return conclude(Rule.T_ASSIGN, gamma, assign, CommonTypes.UNIT, target, value);
  }

  //     Σ(l) = T
  //  ───────────── T-Loc
  //  Γ ⊢ l : Ref T
  Typing location(Gamma gamma, LocNode location) {
    Type content = variables.contentOf(location);
    if (content == null) {
      throw TypeErrors.unknownLocation(location);
    }
    return conclude(
        Rule.T_LOC, gamma, location, new RefTypeNode(typer.reconstruction.current(content)));
  }
}
