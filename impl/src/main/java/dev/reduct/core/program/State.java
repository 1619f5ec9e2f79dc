package dev.reduct.core.program;

import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.parse.CoreParser;
import dev.reduct.core.parse.Declarations;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.core.typing.Checker;
import dev.reduct.value.HiddenClass;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** All that earlier commands leave to later ones. */
@Value.Immutable
@HiddenClass
interface State extends WithState {
  static State initial(Language language) {
    return ImmutableState.builder()
        .language(language)
        .declarations(Declarations.NONE)
        .globals(Globals.NONE)
        .store(Heap.EMPTY)
        .build();
  }

  Language language();

  Declarations declarations();

  Globals globals();

  Heap store();

  /** Returns the term that {@code step} and {@code eval} of {@code .labt} go on with. */
  @Nullable Term current();

  default CoreParser parser() {
    return new CoreParser(language(), declarations(), JitWarmUp::run);
  }

  default Checker checker() {
    return new Checker(language(), globals()).whenVeryDeep(JitWarmUp::run);
  }
}
