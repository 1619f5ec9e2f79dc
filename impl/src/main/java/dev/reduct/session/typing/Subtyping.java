package dev.reduct.session.typing;

import dev.reduct.meter.Watch;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.NamedNode;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides {@code A <= B}, coinductively, on well-formed types. Any thread may ask. */
public final class Subtyping {
  /**
   * Subtyping is undecidable with nested recursion, so a comparison may unfold only so many times.
   */
  static final int MOST_NESTED_UNFOLDINGS = 10_000;

  /**
   * Bounds memory: two types of n parts can lead to n² goals or copies, and all of them are kept.
   */
  private static final long MOST_GOALS = Math.min(20_000_000, Sizes.HEAP / 256);

  /** A question whether {@code sub <= sup}. */
  record Goal(SessionType sub, SessionType sup) {}

  private final Signature signature;
  private final Variances variances;
  private final Lemmas lemmas;

  /** A cache of the goals between two plain names that hold. Many calls ask the same ones. */
  private final Set<Goal> settled = ConcurrentHashMap.newKeySet();

  Subtyping(Signature signature) {
    this.signature = signature;
    this.variances = new Variances(signature);
    this.lemmas = new Lemmas(signature);
  }

  /** Tells whether {@code sub <= sup}, or rejects the question at {@code place} as undecided. */
  public boolean holds(SessionType sub, SessionType sup, @Nullable Span place) {
    return failedGoal(sub, sup, place) == null;
  }

  /** Rejects {@code subject}, which has the type {@code sub}, unless {@code sub <= sup}. */
  public void require(String subject, SessionType sub, SessionType sup, @Nullable Span place) {
    Goal failed = failedGoal(sub, sup, place);
    if (failed != null) {
      Goal heads = new Goal(signature.unfold(failed.sub()), signature.unfold(failed.sup()));
      throw TypeErrors.notSubtype(subject, new Goal(sub, sup), heads, place);
    }
  }

  private @Nullable Goal failedGoal(SessionType sub, SessionType sup, @Nullable Span place) {
    Goal goal = new Goal(sub, sup);
    boolean isPlain = isPlainName(sub) && isPlainName(sup);
    if (sub.equals(sup) || (isPlain && settled.contains(goal))) {
      return null;
    }
    Search quick = new Search(/* takesShortcuts= */ true);
    Goal failed = quick.failedGoal(goal, place);
    if (failed != null && quick.hasCutShort) {
      failed = new Search(/* takesShortcuts= */ false).failedGoal(goal, place);
    }
    if (isPlain && failed == null) {
      settled.add(goal);
    }
    return failed;
  }

  /**
   * A shortcut is to assume a lemma, or to drop an argument that is never used. Both are sound. But
   * a goal that fails after one refutes nothing, or is not in the user's own words.
   */
  private final class Search {
    private final Deque<Goal> goals = new ArrayDeque<>();
    private final Set<Goal> met = new HashSet<>();
    private final Map<SessionType, SessionType> arguments = new HashMap<>();
    private final Supply supply = new Supply();
    private final boolean takesShortcuts;
    private boolean hasCutShort;

    Search(boolean takesShortcuts) {
      this.takesShortcuts = takesShortcuts;
    }

    @Nullable Goal failedGoal(Goal first, @Nullable Span place) {
      Watch watch = new Watch("checking", place);
      int nestedUnfoldings = 0;
      for (Goal goal = first; goal != null; goal = goals.poll()) {
        watch.tick();
        if (met.size() + goals.size() + supply.partsKept() > MOST_GOALS) {
          throw Sizes.tooLarge(place, "these types have too many pairs of parts to compare");
        }
        if (!met.add(goal) || goal.sub().equals(goal.sup())) {
          continue;
        }
        if (goal.sub() instanceof SessionType.Named a
            && goal.sup() instanceof SessionType.Named b
            && a.name().equals(b.name())) {
          byVariance(a, b);
          continue;
        }
        if ((hasArguments(goal.sub()) || hasArguments(goal.sup()))
            && ++nestedUnfoldings > MOST_NESTED_UNFOLDINGS) {
          if (hasCutShort) {
            return goal;
          }
          throw TypeErrors.undecided(first, place);
        }
        // The first goal may be a lemma itself, which must take a step before it is assumed.
        if (takesShortcuts && met.size() > 1 && byLemma(goal)) {
          continue;
        }
        if (!byShape(unfolded(goal.sub()), unfolded(goal.sup()), goal)) {
          return goal;
        }
      }
      return null;
    }

    //  s[A] <= s[C]    s[C] <= t[D] is a lemma    t[D] <= t[B]
    //  ───────────────────────────────────────────────────────
    //                        s[A] <= t[B]
    private boolean byLemma(Goal goal) {
      if (!(goal.sub() instanceof SessionType.Named a
          && goal.sup() instanceof SessionType.Named b)) {
        return false;
      }
      Lemmas.Lemma lemma = lemmas.near(a, b);
      if (lemma != null) {
        byVariance(a, lemma.sub());
        byVariance(lemma.sup(), b);
        hasCutShort = true;
      }
      return lemma != null;
    }

    private void byVariance(SessionType.Named a, SessionType.Named b) {
      List<SessionType> subs = a.arguments();
      List<SessionType> sups = b.arguments();
      for (int i = 0; i < subs.size(); i++) {
        if ((variances.of(a.name(), i) & Variances.POSITIVE) != 0) {
          ask(subs.get(i), sups.get(i));
        }
        if ((variances.of(a.name(), i) & Variances.NEGATIVE) != 0) {
          ask(sups.get(i), subs.get(i));
        }
      }
    }

    private boolean byShape(SessionType sub, SessionType sup, Goal goal) {
      if (sub.getClass() != sup.getClass()) {
        return false;
      }
      switch (sub) {
        case SessionType.Plus a -> {
          return choices(a, (SessionType.Plus) sup, a);
        }
        case SessionType.With a -> {
          return choices(a, (SessionType.With) sup, (SessionType.With) sup);
        }
        case SessionType.Tensor a -> {
          ask(a.carried(), ((SessionType.Tensor) sup).carried());
          ask(a.next(), ((SessionType.Tensor) sup).next());
        }
        case SessionType.Lolli a -> {
          ask(((SessionType.Lolli) sup).carried(), a.carried());
          ask(a.next(), ((SessionType.Lolli) sup).next());
        }
        case SessionType.Exchange a -> {
          ask(a.next(), ((SessionType.Exchange) sup).next());
          return a.sort() == ((SessionType.Exchange) sup).sort();
        }
        case SessionType.Quantified a -> {
          SessionType fresh = supply.freshFor(goal.sub(), goal.sup());
          ask(
              a.next().instantiate(fresh),
              ((SessionType.Quantified) sup).next().instantiate(fresh));
        }
        case SessionType.One one -> {}
        case SessionType.Var variable -> {
          return variable.equals(sup);
        }
        case SessionType.Named named -> throw new IllegalArgumentException("not unfolded");
      }
      return true;
    }

    /** Compares the types after each label of {@code narrower}, which both sides must have. */
    private boolean choices(
        SessionType.Choice a, SessionType.Choice b, SessionType.Choice narrower) {
      Alternatives<SessionType> subs = Alternatives.of(a.alternatives());
      Alternatives<SessionType> sups = Alternatives.of(b.alternatives());
      for (String label : Alternatives.of(narrower.alternatives()).labels()) {
        if (!subs.has(label) || !sups.has(label)) {
          return false;
        }
        ask(subs.after(label), sups.after(label));
      }
      return true;
    }

    /** Equal arguments become one object, so that comparing them takes no longer as they grow. */
    private SessionType unfolded(SessionType type) {
      if (!(type instanceof NamedNode named)) {
        return type;
      }
      List<SessionType> shared = new ArrayList<>();
      for (SessionType argument : named.arguments()) {
        boolean isDropped = takesShortcuts && variances.of(named.name(), shared.size()) == 0;
        hasCutShort |= isDropped;
        shared.add(
            arguments.computeIfAbsent(isDropped ? SessionType.One.of() : argument, it -> it));
      }
      return signature.unfold(new NamedNode(named.name(), shared, named.home(), named.span()));
    }

    private void ask(SessionType sub, SessionType sup) {
      goals.add(new Goal(sub, sup));
    }
  }

  private static boolean isPlainName(SessionType type) {
    return type instanceof SessionType.Named && !hasArguments(type);
  }

  private static boolean hasArguments(SessionType type) {
    return type instanceof SessionType.Named named && !named.arguments().isEmpty();
  }
}
