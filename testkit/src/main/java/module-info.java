import org.jspecify.annotations.NullMarked;

/** AssertJ assertions for terms, types, derivations, outcomes and calculi. */
@NullMarked
module dev.reduct.testkit {
  requires transitive dev.reduct.metatheory;
  requires transitive org.assertj.core;

  exports dev.reduct.testkit;
}
