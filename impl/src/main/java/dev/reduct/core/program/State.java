package dev.reduct.core.program;

import dev.reduct.core.Calculus;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.parse.CoreParser;
import dev.reduct.core.parse.Declarations;
import dev.reduct.core.parse.LamDefinitions;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.core.typing.Checker;
import dev.reduct.core.typing.Judge;
import dev.reduct.transition.Limits;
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
        .lamDefinitions(LamDefinitions.NONE)
        .globals(Globals.NONE)
        .typeNames(TypeNames.NONE)
        .store(Heap.EMPTY)
        .build();
  }

  Language language();

  Declarations declarations();

  LamDefinitions lamDefinitions();

  Globals globals();

  TypeNames typeNames();

  Heap store();

  /** Returns the term that {@code step} and {@code eval} of {@code .labt} go on with. */
  @Nullable Term current();

  /** Returns the rules, if they have been changed. */
  @Nullable RuleBook changed();

  /** Tells whether the engines would follow other rules than those in force. */
  default boolean changesEvaluation() {
    RuleBook book = changed();
    return book != null && book.changesEvaluation();
  }

  default Calculus calculus() {
    RuleBook book = changed();
    return book == null ? CoreCalculus.in(this) : new ChangedCalculus(this, book);
  }

  /** Returns what types the commands, by the changed rules if there are any. */
  default Judge judge(Limits limits) {
    RuleBook book = changed();
    return book == null ? checker().within(limits) : new ChangedJudge(this, book, limits);
  }

  default CoreParser parser() {
    return new CoreParser(language(), declarations(), JitWarmUp::run);
  }

  /** Returns the built-in checker, which knows of no change to the rules. */
  default Checker checker() {
    return new Checker(language(), globals()).whenVeryDeep(JitWarmUp::run);
  }
}
