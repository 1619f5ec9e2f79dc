package dev.reduct.core.typing;

import static dev.reduct.core.internal.CommonTypes.BOT;
import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.MultiOpened;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.Fields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for {@code case}, and the typing of its patterns. */
final class CaseRules extends Rules {
  CaseRules(Typer typer) {
    super(typer);
  }

  //  Γ ⊢ t : S    pi : S ⇒ Δi    Γ, Δi ⊢ ti : Ti    the pi cover S
  //  ───────────────────────────────────────────────────────────── T-Case
  //             Γ ⊢ case t of pi ==> ti : T1 ∨ ... ∨ Tn
  Typing match(Gamma gamma, CaseNode match, @Nullable Goal goal) {
    Typing subject = inferInstance(gamma, match.subject());
    if (typer.infersTypes) {
      new PatternShapes(typer)
          .impose(subject.type(), match.arms().stream().map(Term.Arm::pattern).toList());
    }
    List<List<Type>> bindings = new ArrayList<>(match.arms().size());
    for (int i = 0; i < match.arms().size(); i++) {
      bindings.add(bindings(match.arms().get(i).pattern(), subject.type()));
    }
    Typing[] premises = new Typing[1 + match.arms().size()];
    premises[0] = subject;
    for (int i = 0; i < match.arms().size(); i++) {
      premises[1 + i] = arm(gamma, match.arms().get(i), bindings.get(i), goal);
    }
    if (goal == null && shapeOf(subject) instanceof BotTypeNode) {
      return conclude(Rule.T_CASE, gamma, match, BOT, premises);
    }
    Type type = goal != null ? goal.type() : joinOfArms(match, premises);
    for (int i = 1; i < premises.length; i++) {
      premises[i] = weakened(premises[i], type);
    }
    for (Pattern missing : new Coverage(variables, relations.budget()).gap(match, subject.type())) {
      throw TypeErrors.nonExhaustive(match, subject.type(), missing);
    }
    return conclude(Rule.T_CASE, gamma, match, type, premises);
  }

  private Typing arm(Gamma gamma, Term.Arm arm, List<Type> types, @Nullable Goal goal) {
    MultiOpened<Term, Term> opened = variables.assumeAll(arm.body(), types, gamma.stage());
    Gamma inner = gamma;
    for (int i = 0; i < types.size(); i++) {
      inner = inner.with(opened.names().get(i), types.get(i));
    }
    return branch(inner, opened.body(), goal).inArm(arm.pattern(), opened.names());
  }

  private Type joinOfArms(CaseNode match, Typing[] premises) {
    Type type = premises.length == 1 ? BOT : premises[1].type();
    for (int i = 2; i < premises.length; i++) {
      type = joined(match, type, premises[i].type(), null);
    }
    return type;
  }

  /** Decides p : S ⇒ Δ, and returns the types of Δ from left to right. */
  private List<Type> bindings(Pattern pattern, Type type) {
    List<Type> bindings = new ArrayList<>(pattern.variables());
    bind(pattern, type, bindings);
    return bindings;
  }

  private void bind(Pattern pattern, Type type, List<Type> bindings) {
    relations
        .budget()
        .run(
            () -> {
              switch (pattern) {
                case Pattern.Var variable -> bindings.add(type);
                case Pattern.Tag tag -> bind(tag.payload(), payloadOf(tag, type), bindings);
                case Pattern.Rcd record -> bindFields(record, type, bindings);
                case Pattern.Fold fold -> bind(fold.content(), contentOf(fold, type), bindings);
                case Pattern.Succ succ ->
                    bind(succ.predecessor(), predecessorOf(succ, type), bindings);
                case Pattern.Literal literal -> require(literal, type, typeOf(literal));
              }
            });
  }

  private Type payloadOf(Pattern.Tag tag, Type type) {
    Type shape = Heads.exposed(type, variables);
    if (shape instanceof BotTypeNode) {
      return shape;
    }
    if (!(shape instanceof Type.Variant variant)) {
      throw TypeErrors.wrongPattern(tag, "a variant", type);
    }
    Type payload = Fields.of(variant.fields()).find(tag.label());
    if (payload == null && !relations.hasSubtyping()) {
      throw TypeErrors.unknownLabel(
          Place.of(tag), tag.label(), type, variant.fields(), Rule.T_CASE);
    }
    return payload == null ? BOT : payload;
  }

  private void bindFields(Pattern.Rcd pattern, Type type, List<Type> bindings) {
    Type shape = Heads.exposed(type, variables);
    if (!(shape instanceof Type.Rcd || shape instanceof Type.Bot)) {
      throw TypeErrors.wrongPattern(pattern, "a record", type);
    }
    for (Field<Pattern> field : pattern.fields()) {
      Type part = shape;
      if (shape instanceof Type.Rcd record) {
        part =
            record
                .field(field.label())
                .getOrElseThrow(
                    () ->
                        TypeErrors.unknownLabel(
                            Place.of(pattern), field.label(), type, record.fields(), Rule.T_CASE));
      }
      bind(field.value(), part, bindings);
    }
  }

  private Type contentOf(Pattern.Fold fold, Type type) {
    Type promoted = Heads.promoted(type, variables);
    return switch (Heads.shape(promoted, variables)) {
      case Type.Rec rec -> Heads.unrolled(promoted, rec);
      case Type.Bot bot -> bot;
      default -> throw TypeErrors.wrongPattern(fold, "a value of a recursive type", type);
    };
  }

  private Type predecessorOf(Pattern.Succ succ, Type type) {
    require(succ, type, CommonTypes.NAT);
    return Heads.exposed(type, variables) instanceof BotTypeNode ? BOT : CommonTypes.NAT;
  }

  private void require(Pattern pattern, Type type, Type primitive) {
    if (!subtype(type, primitive).holds()) {
      throw TypeErrors.wrongPattern(pattern, "a value of type " + primitive, type);
    }
  }

  private Type typeOf(Pattern.Literal literal) {
    return infer(Gamma.forChecking(), literal.value()).type();
  }
}
