package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Type;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.core.scope.Schemes;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and solves the unknowns of one check, and takes solutions back when a comparison fails. */
final class Unknowns {
  /** How to undo a change to an unknown that had no solution. */
  private record Change(Unknown unknown, int horizon, int earlierState) {}

  private final Variables variables;
  private final @Nullable Phantoms phantoms;
  private final List<Change> trail = new ArrayList<>();
  private int events;
  private int state;
  private int shown;
  private int latestHorizon;
  private @Nullable Span place;

  Unknowns(Variables variables, boolean infersTypes) {
    this.phantoms = infersTypes ? new Phantoms() : null;
    this.variables = variables;
  }

  Type fresh(String hint) {
    return typeOf(new Unknown(() -> hint, null, variables.tick()));
  }

  /** Returns an unknown that gets the next letter when a message first shows it. */
  Type fresh() {
    return typeOf(new Unknown(() -> Schemes.letter(shown++), null, variables.tick()));
  }

  Type named(String name, int horizon) {
    return typeOf(new Unknown(() -> name, name, horizon));
  }

  boolean anyMadeSince(int time) {
    return latestHorizon >= time;
  }

  private Type typeOf(Unknown unknown) {
    latestHorizon = Math.max(latestHorizon, unknown.horizon);
    events++;
    return VarTypeNode.free(Atom.placeholder(Type.class, "X", unknown));
  }

  /** Makes {@code cause} the cause of the solutions that follow. */
  void blame(@Nullable Span cause) {
    place = cause;
  }

  /** Turns an unknown that nothing else can solve any more into {@code variable}. */
  void settle(Unknown unknown, Name<Type> variable) {
    remember(unknown);
    unknown.solution = VarTypeNode.free(variable);
  }

  /** Returns how often an unknown has been made or changed. */
  int events() {
    return events;
  }

  /** Returns a number that is the same at two times only if the solutions are. */
  int state() {
    return state;
  }

  /** Takes back each change since {@link #state} returned {@code earlier}. */
  void restore(int earlier) {
    while (state != earlier) {
      Change change = trail.removeLast();
      change.unknown.solution = null;
      change.unknown.horizon = change.horizon;
      state = change.earlierState;
    }
  }

  /** Solves {@code unknown}, unless the type holds it or a variable that was bound after it. */
  boolean solve(Unknown unknown, Type written) {
    Type type = phantoms == null ? written : phantoms.apply(written);
    Admission admission = new Admission(unknown);
    admission.apply(type);
    if (admission.isRefused) {
      return false;
    }
    remember(unknown);
    unknown.solution = admission.leavesSolutionsOpen ? type : Resolution.ofSolved(type);
    unknown.cause = place;
    unknown.youngestPart = admission.youngestPart;
    return true;
  }

  /**
   * Returns {@code type}, with its unknowns resolved if a solution may mention {@code variable}.
   */
  Type revealing(Name<Type> variable, Type type) {
    Variables.TypeVariable local = variables.local(variable);
    return local != null && local.isInSolution ? Resolution.ofSolved(type) : type;
  }

  private void remember(Unknown unknown) {
    trail.add(new Change(unknown, unknown.horizon, state));
    state = ++events;
  }

  /**
   * The occurs check and the scope check. Neither looks into a solution that is older than the
   * solved unknown, so nested calls take linear time. To make more of them old, a younger unknown
   * gets the earliest horizon of the same level.
   */
  private final class Admission extends Traversal {
    private final Unknown solved;
    private boolean isRefused;
    private boolean leavesSolutionsOpen;
    private int youngestPart;

    Admission(Unknown solved) {
      this.solved = solved;
    }

    @Override
    protected boolean affects(Node node) {
      return !isRefused && node.filter() != 0;
    }

    @Override
    protected Node visit(Node node) {
      if (!(node instanceof VarTypeNode variable)) {
        return node.map(this);
      }
      Unknown unknown = Unknown.of(variable);
      Variables.TypeVariable local = variables.local(variable.name());
      if (unknown != null) {
        admit(unknown);
      } else if (local != null) {
        local.isInSolution = true;
        admitPartFrom(local.birth);
      }
      return node;
    }

    private void admit(Unknown unknown) {
      Type solution = unknown.solution;
      if (solution == null) {
        isRefused |= unknown == solved;
        if (unknown.horizon > solved.horizon) {
          remember(unknown);
          unknown.horizon = variables.levelOf(solved.horizon);
        }
        admitPartFrom(unknown.horizon);
      } else if (!Unknown.mayOccurIn(solution)) {
        admitPartFrom(unknown.youngestPart);
      } else if (unknown.youngestPart < solved.horizon) {
        leavesSolutionsOpen = true;
        admitPartFrom(unknown.youngestPart);
      } else {
        apply(solution);
      }
    }

    private void admitPartFrom(int time) {
      youngestPart = Math.max(youngestPart, time);
      isRefused |= time > solved.horizon;
    }
  }
}
