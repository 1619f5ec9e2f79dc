package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Resolution;
import dev.reduct.signature.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests some theorems side by side, so that a timeout leaves none of them out. */
public final class Hunt {
  /** A small instance on which a theorem fails, with the derivations of its premises. */
  public record Witness(
      List<Node> instance, List<Derivation> derivations, List<String> explanation) {}

  /** What is known of one theorem. */
  public static final class Tally {
    private final Theorem theorem;
    private @Nullable Witness witness;
    private long tried;
    private long undecided;
    private boolean hasSkipped;

    private Tally(Theorem theorem) {
      this.theorem = theorem;
    }

    public Theorem theorem() {
      return theorem;
    }

    public @Nullable Witness witness() {
      return witness;
    }

    public long tried() {
      return tried;
    }

    /** Tells whether the theorem said nothing of some instance. */
    public boolean hasSkipped() {
      return hasSkipped;
    }

    public long undecided() {
      return undecided;
    }
  }

  /** The hunt in one domain. */
  private final class Front {
    final Domain domain;
    final Instances supply;
    long testWork;
    int instances;

    Front(Domain domain, long seed) {
      this.domain = domain;
      this.supply = new Instances(domain, judge, seed).withEnumeration();
    }

    /** Tells whether there was another instance, and a theorem that wanted it. */
    boolean advance() {
      List<Tally> open =
          tallies.stream()
              .filter(it -> it.witness == null && it.theorem.domain().equals(domain))
              .toList();
      long before = judge.work();

      List<Node> instance = open.isEmpty() ? null : supply.next();
      if (instance == null) {
        return false;
      }
      open.forEach(it -> test(it, instance));
      supply.learn(judge.work() - before);
      testWork += judge.work() - before;
      return true;
    }
  }

  private final Judge judge;
  private final Function<Form, Judgment> wording;
  private final List<Tally> tallies;

  public Hunt(List<Theorem> theorems, Judge judge, Function<Form, Judgment> wording) {
    this.judge = judge;
    this.wording = wording;
    this.tallies = theorems.stream().map(Tally::new).toList();
  }

  /** Returns the findings so far, which a limit that ends {@link #run} leaves as they are. */
  public List<Tally> tallies() {
    return tallies;
  }

  /** Tests each theorem on up to {@code count} different instances. The domains share the work. */
  public void run(long seed, int count) {
    List<Front> fronts =
        new ArrayList<>(
            tallies.stream()
                .map(it -> it.theorem.domain())
                .distinct()
                .map(it -> new Front(it, seed))
                .toList());
    while (!fronts.isEmpty()) {
      Front front =
          Collections.min(fronts, Comparator.comparingLong(it -> it.testWork + it.supply.work()));
      if (front.instances++ == count || !front.advance()) {
        fronts.remove(front);
      }
    }
  }

  /**
   * Tests each theorem that still stands on an instance of the caller's, and tells whether one is
   * left.
   */
  public boolean test(List<Node> instance) {
    tallies.stream().filter(it -> it.witness == null).forEach(it -> test(it, instance));
    return tallies.stream().anyMatch(it -> it.witness == null);
  }

  private void test(Tally tally, List<Node> instance) {
    Theorem theorem = tally.theorem;
    Theorem.Result result = theorem.test(instance, judge);
    tally.hasSkipped |= result == Theorem.Survived.SKIPPED;
    tally.tried += result == Theorem.Survived.SKIPPED ? 0 : 1;
    if (result instanceof Theorem.Failure) {
      tally.witness = witness(theorem, instance);
    }
    if (tally.witness != null) {
      Witness least =
          witness(theorem, new Shrinker(theorem.domain(), judge).least(theorem, instance));
      tally.witness = least == null ? tally.witness : least;
    } else if (result != Theorem.Survived.HOLDS && result != Theorem.Survived.SKIPPED) {
      tally.undecided++;
    }
  }

  /** Returns the witness, if the premises can be derived and the test fails again. */
  private @Nullable Witness witness(Theorem theorem, List<Node> instance) {
    Witness plain = confirmed(theorem, instance, List.of());
    List<Node> open = FreshNames.withEscapedOpen(instance, theorem.domain().results());
    return plain != null || open.equals(instance)
        ? plain
        : confirmed(
            theorem,
            open,
            List.of("A name after `?` is one that a rule has made, or has let out of its binder."));
  }

  private @Nullable Witness confirmed(Theorem theorem, List<Node> instance, List<String> remarks) {
    judge.renewPatience();
    Finding<List<Derivation>> premises =
        judge.smallest(
            solver -> {
              solver.keepProofs();
              solver.ask(theorem.domain().premises(), Resolution.opening(solver).ofAll(instance));
              return () ->
                  Objects.requireNonNull(solver.proof())
                      .derivations(solver, Resolution.lasting(solver), wording);
            });
    return premises instanceof Finding.Found<List<Derivation>>(List<Derivation> derivations)
            && theorem.test(instance, judge) instanceof Theorem.Failure failure
        ? new Witness(
            instance,
            derivations,
            Stream.concat(failure.explanation().get().stream(), remarks.stream()).toList())
        : null;
  }
}
