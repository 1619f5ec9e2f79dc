import org.jspecify.annotations.NullMarked;

/** Reduct's parsers, checkers and engines. */
@NullMarked
module dev.reduct.impl {
  requires transitive dev.reduct.api;
  requires org.objectweb.asm;

  exports dev.reduct;
}
