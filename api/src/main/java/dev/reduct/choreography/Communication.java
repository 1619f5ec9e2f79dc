package dev.reduct.choreography;

import dev.reduct.choreography.internal.SequenceDiagram;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * One message between two locations. It prints as {@code A ~> B: 80} or {@code A ~> B: select L}.
 */
public sealed interface Communication {
  /** Returns a Mermaid sequence diagram of {@code messages}, with a line for each location. */
  static String toMermaid(Collection<Role> locations, List<? extends Communication> messages) {
    return SequenceDiagram.of(locations, messages);
  }

  /** Returns who sends. */
  Role sender();

  /** Returns who receives. */
  Role receiver();

  /** A local value. */
  record Value(Role sender, Role receiver, Local value) implements Communication {
    /** Rejects null. */
    public Value {
      Objects.requireNonNull(sender);
      Objects.requireNonNull(receiver);
      Objects.requireNonNull(value);
    }

    @Override
    public String toString() {
      return sender + " ~> " + receiver + ": " + Part.Data.of(value);
    }
  }

  /** A label, which says what branch was taken. */
  record Selection(Role sender, Role receiver, String label) implements Communication {
    /** Rejects null. */
    public Selection {
      Objects.requireNonNull(sender);
      Objects.requireNonNull(receiver);
      Objects.requireNonNull(label);
    }

    @Override
    public String toString() {
      return sender + " ~> " + receiver + ": select " + label;
    }
  }
}
