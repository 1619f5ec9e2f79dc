package dev.reduct.examples;

import static dev.reduct.dsl.Rules.rule;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Feature;
import dev.reduct.metatheory.Soundness;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.Verdict;
import java.util.List;

/** Adds one rule at a time to a calculus with subtyping, and looks for what that breaks. */
public final class ChangeARule {
  private ChangeARule() {}

  public static void main(String[] arguments) {
    Calculus base = Reduct.core().restrictTo(Feature.RECORDS, Feature.VARIANTS, Feature.SUBTYPING);
    Calculus loose =
        base.withRule(
            rule("T-Loose")
                .given("t : S1 -> S2", "S1 <: S2", "S2 <: S1", "S2 <: T2")
                .infer("t : T1 -> T2"));
    Calculus empty = base.withRule(rule("E-Empty").infer("{} --> lambda x:Top. x"));
    Calculus odd = base.withRule(rule("S-Odd").infer("{} <: <>"));
    Calculus covariant =
        base.replaceRule(
            rule("S-Arrow").given("S1 <: T1", "S2 <: T2").infer("S1 -> S2 <: T1 -> T2"));

    for (Calculus changed : List.of(loose, empty, covariant, odd)) {
      switch (Soundness.preservation(changed, Trials.DEFAULT)) {
        case Verdict.Refuted r -> System.out.println(r.witness());
        case Verdict.Unrefuted u -> System.out.println("none in " + u.tried());
      }
    }
    System.out.println(Soundness.progress(odd, Trials.DEFAULT));
  }
}
