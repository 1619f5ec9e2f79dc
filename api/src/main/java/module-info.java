import org.jspecify.annotations.NullMarked;

/** Binding, syntax, diagnostics, and the interfaces of Reduct's languages. */
@NullMarked
module dev.reduct.api {
  requires transitive io.vavr;
  requires transitive org.jspecify;
  requires static org.immutables.value.annotations;

  exports dev.reduct.binding;
  exports dev.reduct.cell;
  exports dev.reduct.choreography;
  exports dev.reduct.core;
  exports dev.reduct.derivation;
  exports dev.reduct.language;
  exports dev.reduct.print;
  exports dev.reduct.session;
  exports dev.reduct.display;
  exports dev.reduct.source;
  exports dev.reduct.transition;
  exports dev.reduct.binding.internal to
      dev.reduct.dsl,
      dev.reduct.impl,
      dev.reduct.json,
      dev.reduct.metatheory;
  exports dev.reduct.binding.internal.derived to
      dev.reduct.impl,
      dev.reduct.json,
      dev.reduct.metatheory;
  exports dev.reduct.cell.internal to
      dev.reduct.impl,
      dev.reduct.json;
  exports dev.reduct.cell.internal.print to
      dev.reduct.impl;
  exports dev.reduct.choreography.internal to
      dev.reduct.impl,
      dev.reduct.json;
  exports dev.reduct.choreography.internal.print to
      dev.reduct.impl;
  exports dev.reduct.core.internal to
      dev.reduct.impl,
      dev.reduct.json;
  exports dev.reduct.core.internal.codec to
      dev.reduct.impl;
  exports dev.reduct.core.internal.print to
      dev.reduct.impl,
      dev.reduct.metatheory;
  exports dev.reduct.derivation.internal to
      dev.reduct.impl;
  exports dev.reduct.display.internal to
      dev.reduct.impl;
  exports dev.reduct.markup to
      dev.reduct.impl,
      dev.reduct.metatheory;
  exports dev.reduct.print.internal to
      dev.reduct.impl;
  exports dev.reduct.session.internal to
      dev.reduct.dsl,
      dev.reduct.impl,
      dev.reduct.json;
  exports dev.reduct.session.internal.print to
      dev.reduct.impl;
  exports dev.reduct.source.internal to
      dev.reduct.impl,
      dev.reduct.json;
  exports dev.reduct.stack to
      dev.reduct.impl,
      dev.reduct.metatheory;
  exports dev.reduct.transition.internal to
      dev.reduct.impl;
  exports dev.reduct.value to
      dev.reduct.cli,
      dev.reduct.impl,
      dev.reduct.metatheory;
}
