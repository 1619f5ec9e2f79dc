package dev.reduct.session.machine;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One action of a compiled body. One final class has the fields of all the operations, so that the
 * machine needs no casts. Only a {@link Op#HOLE} changes once the code runs.
 */
@SuppressWarnings("NullAway.Init") // Each operation sets the fields that it reads.
final class Instruction {
  enum Op {
    CLOSE,
    SEND_LABEL,
    SEND_CHANNEL,
    SEND_VALUE,
    SEND_TYPE,
    /** Receives the sender's next message. The types guarantee that it is of the expected kind. */
    RECEIVE,
    FORWARD,
    SPAWN,
    TAIL,
    IF,
    LET,
    /** Hands the process to Java. */
    FOREIGN,
    /** Where the messages that Java has sent so far end. */
    HOLE,
    HALT
  }

  /** The {@link #channel} that the process provides. */
  static final int OWN = -1;

  static final Instruction HALT = new Instruction(Op.HALT, OWN);

  private static final int MOST_LABELS_SCANNED = 8;

  final Op op;

  /** The slot of the channel that it acts on, or {@link #OWN}. */
  final int channel;

  /** The slot of what it sends or binds. */
  int slot;

  Instruction next;
  Instruction otherwise;

  /** Interned, so that labels compare by identity. */
  String label;

  Formula formula;
  Call call;

  /** The process that has reached this hole, and waits for it to be filled. */
  @Nullable Actor sleeper;

  /** What a filled hole puts in the slot, for the next instruction to send. */
  @Nullable Object gift;

  boolean isFilled;

  private String[] labels;
  private Instruction[] branches;
  private @Nullable Map<String, Instruction> table;

  Instruction(Op op, int channel) {
    this.op = op;
    this.channel = channel;
  }

  boolean sends() {
    return op.compareTo(Op.RECEIVE) < 0;
  }

  boolean communicates() {
    return op.compareTo(Op.RECEIVE) <= 0;
  }

  void setBranches(Map<String, Instruction> byLabel) {
    labels = byLabel.keySet().toArray(String[]::new);
    branches = byLabel.values().toArray(Instruction[]::new);
    table = labels.length > MOST_LABELS_SCANNED ? byLabel : null;
  }

  @SuppressWarnings({"ReferenceEquality", "StringEquality"}) // Labels are interned.
  Instruction branch(String received) {
    if (table != null) {
      return Objects.requireNonNull(table.get(received));
    }
    int position = 0;
    while (labels[position] != received) {
      position++;
    }
    return branches[position];
  }
}
