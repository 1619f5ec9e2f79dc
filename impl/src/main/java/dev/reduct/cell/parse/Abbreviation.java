package dev.reduct.cell.parse;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellProc;
import dev.reduct.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A macro, {@code def F(n,..) = P}. Its body has free names for its parameters.
 *
 * @param cost how many nodes a use makes
 */
record Abbreviation(List<Abbreviation.Parameter> parameters, CellProc body, long cost) {
  Abbreviation(List<Parameter> parameters, CellProc body) {
    this(parameters, body, Copying.costOf(parameters, body));
  }

  /** A parameter occurs as a name where the grammar wants one, and elsewhere as a variable. */
  static final class Parameter implements Scope.Meaning {
    final Name<CellProc> asVariable;
    final Name<CellProc.Ref> asName;

    /** A place in the body where the argument must be a name. */
    @Nullable Span needsName;

    /** A place in the body where the argument stands before a dot. */
    @Nullable Span needsTarget;

    Parameter(String text) {
      this.asVariable = Name.fresh(CellProc.class, text);
      this.asName = Name.fresh(CellProc.Ref.class, text);
    }
  }

  /** Returns the body with the arguments put in. They have been read in {@code scope}. */
  CellProc expand(List<CellProc> arguments, List<Span> places, Scope scope) {
    if (parameters.isEmpty()) {
      return body;
    }
    Map<Name<CellProc>, CellProc> processes = new HashMap<>();
    Map<Name<CellProc.Ref>, CellProc.Ref> names = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      CellProc argument = arguments.get(i);
      if (parameter.needsName != null) {
        names.put(parameter.asName, scope.asName(argument, places.get(i), parameter.needsName));
      }
      if (parameter.needsTarget != null) {
        scope.asTarget(argument, places.get(i), parameter.needsTarget);
      }
      processes.put(parameter.asVariable, argument);
    }
    return CellProc.SYNTAX.substitute(CellProc.SYNTAX.substitute(body, names), processes);
  }

  /** Tells whether the body is plainly no function, so that what follows it is no argument. */
  boolean isProcess() {
    return body instanceof CellProc.Inert
        || body instanceof CellProc.Parallel
        || body instanceof CellProc.Restrict
        || body instanceof CellProc.Cell
        || body instanceof CellProc.Passivate
        || body instanceof CellProc.Define
        || (body instanceof CellProc.App send
            && (send.function() instanceof CellProc.Ref
                || send.function() instanceof CellProc.Address));
  }
}
