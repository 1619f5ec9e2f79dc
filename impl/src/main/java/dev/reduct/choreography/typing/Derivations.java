package dev.reduct.choreography.typing;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Typing;
import dev.reduct.choreography.internal.Typing.Assumption;
import dev.reduct.derivation.Derivation;
import dev.reduct.stack.Depth;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** Turns what the checker found into a derivation, by giving each subterm its context. */
public final class Derivations {
  private final Depth depth = new Depth();
  private final LocalDerivations locals = new LocalDerivations(depth);

  private Derivations() {}

  public static Derivation of(Checked c) {
    return new Derivations().derive(List.empty(), c.root());
  }

  private Derivation derive(List<Assumption> gamma, Typed c) {
    List<Derivation> premises = depth.descend(() -> premises(gamma, c));
    return Derivation.of(
        rule(c.term()), new Typing(gamma, null, c.term(), c.type()), premises.asJava());
  }

  private List<Derivation> premises(List<Assumption> gamma, Typed c) {
    return switch (c.term()) {
      case Choreography.Done it -> List.of(locals.derive(gamma, it.location(), it.expression()));
      case Choreography.Fun it ->
          List.of(derive(with(gamma, c.bound().getFirst(), it.type().parameter()), c.part(0)));
      case Choreography.Let it -> cases(gamma, c, null, c.part(0).type());
      case Choreography.Def it -> cases(gamma, c, it.location(), localType(c.part(0)));
      case Choreography.Match it when c.part(0).type() instanceof ChoreographyType.Sum sum ->
          cases(gamma, c, null, sum.left(), sum.right());
      case Choreography.Case it when localType(c.part(0)) instanceof LocalType.Sum sum ->
          cases(gamma, c, it.location(), sum.left(), sum.right());
      case Choreography.LetRec it -> {
        List<Assumption> withFunctions = gamma;
        for (int i = 0; i < c.bound().size(); i++) {
          withFunctions = with(withFunctions, c.bound().get(i), c.part(i).type());
        }
        yield parts(withFunctions, c);
      }
      default -> parts(gamma, c);
    };
  }

  private List<Derivation> parts(List<Assumption> gamma, Typed c) {
    return List.ofAll(c.parts()).map(part -> derive(gamma, part));
  }

  /** Derives the subject, and then each body under a variable of its own type. */
  private List<Derivation> cases(
      List<Assumption> gamma, Typed c, @Nullable Role location, Object... types) {
    List<Derivation> premises = List.of(derive(gamma, c.part(0)));
    for (int i = 0; i < types.length; i++) {
      Name<?> x = c.bound().get(i);
      List<Assumption> inner =
          location == null
              ? with(gamma, x, types[i])
              : locals.with(gamma, location, x, (LocalType) types[i]);
      premises = premises.append(derive(inner, c.part(i + 1)));
    }
    return premises;
  }

  private static List<Assumption> with(List<Assumption> gamma, Name<?> x, Object type) {
    return new Assumption(null, x, type).addedTo(gamma);
  }

  private static LocalType localType(Typed c) {
    return ((ChoreographyType.At) c.type()).type();
  }

  private static String rule(Choreography c) {
    return switch (c) {
      case Choreography.Var it -> "T-Var";
      case Choreography.Unit it -> "T-Unit";
      case Choreography.Done it -> "T-Done";
      case Choreography.Send it -> "T-Send";
      case Choreography.Sync it -> "T-Sync";
      case Choreography.If it -> "T-If";
      case Choreography.Let it -> "T-Let";
      case Choreography.Def it -> "T-Def";
      case Choreography.LetRec it -> "T-LetRec";
      case Choreography.Fun it -> "T-Fun";
      case Choreography.App it -> "T-App";
      case Choreography.Pair it -> "T-Pair";
      case Choreography.Fst it -> "T-Fst";
      case Choreography.Snd it -> "T-Snd";
      case Choreography.Left it -> "T-Left";
      case Choreography.Right it -> "T-Right";
      case Choreography.Match it -> "T-Match";
      case Choreography.Case it -> "T-Case";
    };
  }
}
