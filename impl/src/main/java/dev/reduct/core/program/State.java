package dev.reduct.core.program;

import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.parse.CoreParser;
import dev.reduct.core.parse.Declarations;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.core.typing.Checker;
import org.jspecify.annotations.Nullable;

/**
 * All that earlier commands leave to later ones.
 *
 * @param current the term that {@code step} and {@code eval} of {@code .labt} go on with
 */
record State(
    Language language,
    Declarations declarations,
    Globals globals,
    Heap store,
    @Nullable Term current) {

  static State initial(Language language) {
    return new State(language, Declarations.NONE, Globals.NONE, Heap.EMPTY, null);
  }

  State withLanguage(Language other) {
    return new State(other, declarations, globals, store, current);
  }

  State withDeclarations(Declarations other) {
    return new State(language, other, globals, store, current);
  }

  State withGlobals(Globals other) {
    return new State(language, declarations, other, store, current);
  }

  State withStore(Heap other) {
    return new State(language, declarations, globals, other, current);
  }

  State withCurrent(@Nullable Term other) {
    return new State(language, declarations, globals, store, other);
  }

  CoreParser parser() {
    return new CoreParser(language, declarations, JitWarmUp::run);
  }

  Checker checker() {
    return new Checker(language, globals).whenVeryDeep(JitWarmUp::run);
  }
}
