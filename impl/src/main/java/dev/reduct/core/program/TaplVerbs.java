package dev.reduct.core.program;

import dev.reduct.core.Context;
import dev.reduct.core.Counts;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.Verb;
import dev.reduct.core.parse.Command;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.typing.Checker;
import dev.reduct.core.typing.Judge;
import dev.reduct.derivation.Derivation;
import org.jspecify.annotations.Nullable;

/** One command of a {@code .f} program: it is checked, then evaluated, then printed. */
final class TaplVerbs {
  /** A term to run, and its type if the language has types. */
  private record Typed(Term term, @Nullable Type type) {}

  private static final Context NOTHING_LOCAL = Context.empty();

  private final Command command;
  private final State before;
  private State after;
  private final Run run;
  private final Judge checker;
  private final Wording wording;

  private TaplVerbs(Command command, State before, Run run) {
    this.command = command;
    this.before = before;
    this.after = before.withDeclarations(command.after());
    this.run = run;
    this.checker = before.judge(run.limits());
    this.wording = Wording.in(before, run);
  }

  static Effect execute(Command command, State before, Run run) {
    TypeNames names = before.typeNames().after(command, before, run::warn);
    TaplVerbs verbs = new TaplVerbs(command, before.withTypeNames(names), run);
    Effect effect = verbs.obey();
    if (effect.outcome() instanceof Outcome.Stuck stuck) {
      run.reportStuck(stuck.term(), before);
    }
    if (effect.type() != null) {
      AnyType.warning(effect.type(), command, before).forEach(run::warn);
    }
    // Most definitions are of functions, and have nothing worth a line.
    Counts counts = run.counts();
    if (counts != null && (command.form() instanceof Command.Evaluate || counts.betas() > 0)) {
      run.print(counts.toString());
    }
    return effect;
  }

  private Effect obey() {
    return switch (command.form()) {
      case Command.Evaluate it -> evaluate(it);
      case Command.Define it -> define(it);
      case Command.Assume it -> assume(it);
      case Command.Abbreviate it -> abbreviate(it);
      case Command.DeclareType it -> declareType(it);
      case Command.Open it -> open(it);
      case Command.DefineSynonym it -> Effect.of(after);
      case Command.Ask it -> ask(it);
    };
  }

  //  t
  private Effect evaluate(Command.Evaluate form) {
    Typed typed = check(form.term(), null, false);
    if (!run.evaluates()) {
      if (run.verb() == Verb.DERIVE && typed.type() != null) {
        show(checker.derive(NOTHING_LOCAL, form.term()));
      } else {
        run.print(wording.typed("-", typed.type()));
      }
      return new Effect(after, typed.type(), null);
    }
    if (run.verb() == Verb.EXPLORE) {
      run.explore(typed.term(), before, wording.scenes(false));
      return new Effect(after, typed.type(), null);
    }
    Ending ending =
        run.verb() == Verb.TRACE
            ? new Trace(wording.scenes(run.printsExplicit()), run).of(typed.term(), before)
            : run.evaluateFully(typed.term(), before);
    run.print(wording.result(ending.shown(), typed.type()));
    return new Effect(after.withStore(ending.store()), typed.type(), ending.outcome());
  }

  //  x = t      x : T = t
  private Effect define(Command.Define form) {
    Typed typed = check(form.term(), form.declared(), true);
    if (!run.evaluates() || run.delaysDefinitions()) {
      run.print(wording.typed(form.name(), typed.type()));
      return new Effect(defining(form.name(), typed.type(), typed.term()), typed.type(), null);
    }
    Ending ending = run.evaluate(typed.term(), before);
    run.print(
        typed.type() == null
            ? form.name() + " = " + wording.style().text(ending.shown())
            : wording.typed(form.name(), typed.type()));
    State defined = defining(form.name(), typed.type(), ending.result());
    return new Effect(defined.withStore(ending.store()), typed.type(), ending.outcome());
  }

  //  x : T      x /
  private Effect assume(Command.Assume form) {
    run.print(wording.typed(form.name(), form.type()));
    return new Effect(defining(form.name(), form.type(), null), form.type(), null);
  }

  //  X Y... = T
  private Effect abbreviate(Command.Abbreviate form) {
    run.print(form.name() + " :: *" + " => *".repeat(form.arity()));
    return Effect.of(after);
  }

  //  X <: T
  private Effect declareType(Command.DeclareType form) {
    run.print(wording.bounded(form.variable().text(), form.bound()));
    return Effect.of(after.withGlobals(after.globals().declare(form.variable(), form.bound())));
  }

  //  {X, x} = t
  private Effect open(Command.Open form) {
    Checker.Unpacked unpacked = checker.unpack(NOTHING_LOCAL, form.term(), form.variable());
    Ending ending = run.evaluates() ? run.evaluate(unpacked.term(), before) : null;
    run.print(form.variable().text());
    run.print(Wording.in(after, run).typed(form.name(), unpacked.type()));

    State opened = defining(form.name(), unpacked.type(), ending == null ? null : payload(ending));
    opened = opened.withGlobals(opened.globals().declare(form.variable(), unpacked.bound()));
    return ending == null
        ? new Effect(opened, unpacked.type(), null)
        : new Effect(opened.withStore(ending.store()), unpacked.type(), ending.outcome());
  }

  /** The payload of a stuck package is unknown, so its name is stuck too. */
  private static @Nullable Term payload(Ending ending) {
    if (ending.head() instanceof Term.Pack pack) {
      return pack.payload();
    }
    return ending.outcome() instanceof Outcome.Raised ? ending.result() : null;
  }

  //  ? S <: T
  private Effect ask(Command.Ask form) {
    boolean holds = checker.isSubtype(NOTHING_LOCAL, form.subtype(), form.supertype());
    if (holds && run.verb() == Verb.DERIVE) {
      show(checker.deriveSubtype(NOTHING_LOCAL, form.subtype(), form.supertype()));
    } else {
      run.print(Boolean.toString(holds));
    }
    return Effect.of(after);
  }

  private void show(Derivation derivation) {
    run.display().show(new DerivationWording(wording.style()).of(derivation));
  }

  private Typed check(Term term, @Nullable Type declared, boolean defines) {
    if (!before.language().isTyped()) {
      return new Typed(term, null);
    }
    Judge.Accepted checked = checker.command(before.globals(), term, declared, defines);
    after = after.withGlobals(checked.globals());
    return new Typed(checked.term(), checked.type());
  }

  private State defining(String name, @Nullable Type type, @Nullable Term value) {
    Globals.Definition definition = new Globals.Definition(type, value, command.span());
    return after.withGlobals(after.globals().define(name, definition));
  }
}
