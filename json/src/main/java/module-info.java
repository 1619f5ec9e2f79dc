import org.jspecify.annotations.NullMarked;

/** Stores syntax as JSON, and reads it back. */
@NullMarked
module dev.reduct.json {
  requires transitive dev.reduct.api;
  requires com.fasterxml.jackson.core;

  exports dev.reduct.json;
}
