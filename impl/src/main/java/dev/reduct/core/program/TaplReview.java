package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.Type;
import dev.reduct.core.parse.Command;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.typing.Checker;
import dev.reduct.core.typing.Judge;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Checks the commands of {@code .f} after an ill-typed one. A rejected definition keeps its
 * declared type. If it has none, the checker takes its name to be unbound.
 */
final class TaplReview implements Review<Command> {
  private static final Context NOTHING_LOCAL = Context.empty();

  @Override
  public State check(Command command, State before, Limits limits) {
    if (!before.language().isTyped()) {
      return before;
    }
    Judge checker = before.judge(limits);
    State after = before.withDeclarations(command.after());
    return switch (command.form()) {
      case Command.Evaluate it ->
          after.withGlobals(checker.command(before.globals(), it.term(), null, false).globals());
      case Command.Define it -> {
        Judge.Accepted checked = checker.command(before.globals(), it.term(), it.declared(), true);
        yield assuming(it.name(), checked.type(), command, after.withGlobals(checked.globals()));
      }
      case Command.Assume it -> assuming(it.name(), it.type(), command, after);
      case Command.DeclareType it -> declaring(it.variable(), it.bound(), after);
      case Command.Open it -> {
        Checker.Unpacked opened = checker.unpack(NOTHING_LOCAL, it.term(), it.variable());
        State declared = declaring(it.variable(), opened.bound(), after);
        yield assuming(it.name(), opened.type(), command, declared);
      }
      case Command.Abbreviate it -> after;
      case Command.DefineSynonym it -> after;
      case Command.Ask it -> after;
    };
  }

  @Override
  public @Nullable State despite(Command command, State before) {
    State after = before.withDeclarations(command.after());
    if (command.form() instanceof Command.Define it) {
      return assuming(it.name(), it.declared(), command, after);
    }
    // The bound of a rejected package's type variable is unknown.
    return command.form() instanceof Command.Open ? null : after;
  }

  @Override
  public Report explain(Report error, Command command, State before) {
    Report explained = AnyType.explain(command.baseTypes().explain(error), command, before);
    return error.kind().equals("type-mismatch") ? before.typeNames().explain(explained) : explained;
  }

  private static State assuming(String name, @Nullable Type type, Command command, State state) {
    Globals.Definition assumption = new Globals.Definition(type, null, command.span());
    return state.withGlobals(state.globals().define(name, assumption));
  }

  private static State declaring(Name<Type> variable, Type bound, State state) {
    return state.withGlobals(state.globals().declare(variable, bound));
  }
}
