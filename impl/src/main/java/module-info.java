import org.jspecify.annotations.NullMarked;

/** Reduct's parsers, checkers and engines. */
@NullMarked
@SuppressWarnings("module") // The module that the hunt is for is built later.
module dev.reduct.impl {
  requires transitive dev.reduct.api;
  requires org.objectweb.asm;
  requires static org.immutables.value.annotations;

  exports dev.reduct;
  exports dev.reduct.explore;
  exports dev.reduct.ott to
      dev.reduct.metatheory;
  exports dev.reduct.core.hunt to
      dev.reduct.metatheory;
}
