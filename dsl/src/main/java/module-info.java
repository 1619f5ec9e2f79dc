import org.jspecify.annotations.NullMarked;

/** Fluent builders for the syntax of Reduct's languages. */
@NullMarked
module dev.reduct.dsl {
  requires transitive dev.reduct.impl;

  exports dev.reduct.dsl;
}
