package dev.reduct.core.program;

import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Outcomes;
import dev.reduct.core.parse.LabtParser;
import dev.reduct.core.print.LabtPrinter;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.core.typing.Checker;
import org.jspecify.annotations.Nullable;

/** One command of a {@code .labt} program, which works on the current term. */
final class LabtVerbs {
  static final Checker CHECKER = new Checker(Language.SYSTEM_T, Globals.NONE);

  private final State state;
  private final Run run;

  private LabtVerbs(State state, Run run) {
    this.state = state;
    this.run = run;
  }

  static Effect execute(LabtParser.Entry entry, State state, Run run) {
    return new LabtVerbs(state, run).execute(entry);
  }

  private Effect execute(LabtParser.Entry entry) {
    Type type = entry.term() == null ? null : statics(entry.term());
    Term current = entry.term() == null ? state.current() : entry.term();
    if (!run.evaluates()) {
      return new Effect(state, type, null);
    }
    if (current == null) {
      run.print(
          "Error: Nothing to " + (entry.action() == LabtParser.Action.STEP ? "step!" : "eval!"));
      return Effect.of(state);
    }
    return switch (entry.action()) {
      case LOAD -> load(current, type);
      case STEP -> step(current, type);
      case EVAL -> eval(current);
    };
  }

  private Effect load(Term term, @Nullable Type type) {
    run.print(" |--> " + LabtPrinter.print(term, run::poll));
    return new Effect(state.withCurrent(term), type, null);
  }

  private Effect step(Term term, @Nullable Type type) {
    Term next = run.stepOnce(term, state);
    return next == null ? value(term, type) : load(next, statics(next));
  }

  private Effect eval(Term term) {
    Term value = run.evaluate(term, state).shown();
    return value(value, statics(value));
  }

  private Effect value(Term value, @Nullable Type type) {
    run.print(" " + LabtPrinter.print(value, run::poll) + " VAL");
    return new Effect(state.withCurrent(null), type, new Outcomes.Returned(value, state.store()));
  }

  private Type statics(Term term) {
    Type type = CHECKER.within(run.limits()).infer(Context.empty(), term).type();
    run.print("Statics: term has type " + LabtPrinter.print(type, run::poll));
    return type;
  }
}
