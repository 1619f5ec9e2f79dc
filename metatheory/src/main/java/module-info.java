import org.jspecify.annotations.NullMarked;

/** Generators of well-typed terms, shrinking, and searches for counterexamples to soundness. */
@NullMarked
module dev.reduct.metatheory {
  requires transitive dev.reduct.dsl;
  requires jdk.management;
  requires static org.immutables.value.annotations;

  exports dev.reduct.measure;
  exports dev.reduct.metatheory;
  exports dev.reduct.metatheory.session to
      dev.reduct.testkit;
  exports dev.reduct.metatheory.syntax to
      dev.reduct.testkit;
}
