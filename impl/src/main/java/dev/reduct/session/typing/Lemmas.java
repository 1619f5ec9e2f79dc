package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Eqtype;
import dev.reduct.session.internal.Parts;
import dev.reduct.session.typing.Subtyping.Goal;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code eqtype}s between two names with arguments. A comparison may assume them, as in Rast,
 * since a program is accepted only if each of them holds.
 */
final class Lemmas {
  /** {@code sub <= sup}, for all types in place of its variables. */
  record Lemma(SessionType.Named sub, SessionType.Named sup) {}

  private final Map<List<String>, List<Lemma>> byNames = new HashMap<>();

  Lemmas(Signature signature) {
    for (Eqtype claim : signature.claims()) {
      if (claim.left() instanceof SessionType.Named left
          && claim.right() instanceof SessionType.Named right
          && !(left.arguments().isEmpty() && right.arguments().isEmpty())
          && isWellFormed(left, signature)
          && isWellFormed(right, signature)) {
        add(left, right);
        if (claim.bothWays()) {
          add(right, left);
        }
      }
    }
  }

  /** Returns an instance of the first lemma whose sides look like these two, if there is one. */
  @Nullable Lemma near(SessionType.Named sub, SessionType.Named sup) {
    for (Lemma lemma : byNames.getOrDefault(List.of(sub.name(), sup.name()), List.of())) {
      Map<Name<SessionType>, SessionType> guesses = new LinkedHashMap<>();
      if (matches(lemma.sub(), sub, guesses) && matches(lemma.sup(), sup, guesses)) {
        return new Lemma(instance(lemma.sub(), guesses), instance(lemma.sup(), guesses));
      }
    }
    return null;
  }

  private void add(SessionType.Named sub, SessionType.Named sup) {
    byNames
        .computeIfAbsent(List.of(sub.name(), sup.name()), names -> new ArrayList<>())
        .add(new Lemma(sub, sup));
  }

  private static boolean isWellFormed(SessionType side, Signature signature) {
    return Rejection.caught(
            () -> {
              Formation.check(side, signature, variable -> true);
              return side;
            })
        .isRight();
  }

  /** This only guesses: a variable keeps the first type that it meets, and labels are ignored. */
  private static boolean matches(
      SessionType pattern, SessionType type, Map<Name<SessionType>, SessionType> guesses) {
    Deque<Goal> pending = new ArrayDeque<>(List.of(new Goal(pattern, type)));
    while (!pending.isEmpty()) {
      Goal next = pending.pop();
      if (next.sub() instanceof SessionType.Var variable) {
        guesses.putIfAbsent(variable.name(), next.sup());
      } else if (!haveTheSameHead(next.sub(), next.sup())) {
        return false;
      } else if (!(next.sub() instanceof SessionType.Quantified)) {
        List<SessionType> patterns = Parts.ofType(next.sub());
        List<SessionType> types = Parts.ofType(next.sup());
        for (int i = 0; i < patterns.size(); i++) {
          pending.add(new Goal(patterns.get(i), types.get(i)));
        }
      }
    }
    return true;
  }

  private static boolean haveTheSameHead(SessionType a, SessionType b) {
    if (a instanceof SessionType.Named one && b instanceof SessionType.Named other) {
      return one.name().equals(other.name());
    }
    return a.getClass() == b.getClass() && Parts.ofType(a).size() == Parts.ofType(b).size();
  }

  private static SessionType.Named instance(
      SessionType.Named side, Map<Name<SessionType>, SessionType> guesses) {
    return (SessionType.Named)
        Signature.instantiate(side, List.copyOf(guesses.keySet()), List.copyOf(guesses.values()));
  }
}
