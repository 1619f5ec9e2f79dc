package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.engine.lazy.Entry.Blocked;
import dev.reduct.core.engine.lazy.Entry.Data;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.FoldPatternNode;
import dev.reduct.core.internal.LiteralPatternNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdPatternNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.SuccPatternNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.VarPatternNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code case} that tries its arms in order, and pauses at each part of the subject that a
 * pattern must see and that is not evaluated yet.
 *
 * <p>The subject is evaluated in place. By name no one else may see that, so the data on the way to
 * a part is copied.
 */
final class Inspection extends Frame {
  enum Verdict {
    MATCHES,
    NO_ARM_MATCHES,
    PAUSED
  }

  /**
   * What is left to match: a pattern against {@code parts[position]}, and then the next goal. A
   * negative position stands for a field that the record lacks.
   */
  @SuppressWarnings("ArrayRecordComponent") // The parts are evaluated in place.
  private record Goal(
      Pattern pattern, Entry[] parts, int position, @Nullable Goal parent, @Nullable Goal next) {}

  /** This frame, its subject and its first goal take as much room as so many goals. */
  private static final int SIZE_IN_GOALS = 3;

  private final CaseNode form;
  private final Environment<Entry> environment;
  private final Entries entries;
  private final Entry[] subject;
  private int arm;
  private @Nullable Goal goals;
  private Environment<Entry> bindings;

  Inspection(CaseNode form, Environment<Entry> environment, Entries entries) {
    this.form = form;
    this.environment = environment;
    this.entries = entries;
    this.subject = new Entry[] {entries.delayed(form.subject(), environment)};
    this.bindings = environment;
    entries.countGoals(SIZE_IN_GOALS);
    startArm();
  }

  /** Matches as far as the subject is evaluated. */
  Verdict proceed() {
    while (goals != null) {
      Goal goal = goals;
      if (goal.position < 0) {
        nextArm();
        continue;
      }
      Entry part = goal.parts[goal.position];
      if (goal.pattern instanceof VarPatternNode && arm < form.arms().size()) {
        entries.countLinks(1);
        bindings = bindings.with(part);
        goals = goal.next;
        continue;
      }
      Entry value = part instanceof Thunk thunk && thunk.isEvaluated ? thunk.content : part;
      if (!value.isValue()) {
        return Verdict.PAUSED;
      }
      goals = goal.next;
      if (!matchHead(goal, value)) {
        nextArm();
      }
    }
    return arm < form.arms().size() ? Verdict.MATCHES : Verdict.NO_ARM_MATCHES;
  }

  /** Returns the part at which the match has paused. */
  Entry awaited() {
    Goal goal = Objects.requireNonNull(goals);
    return goal.parts[goal.position];
  }

  /** Puts in the result of the awaited part, unless that is shared and so has it already. */
  void receive(Entry result) {
    Goal goal = Objects.requireNonNull(goals);
    if (!entries.shares()) {
      goal.parts[goal.position] = result;
    }
  }

  /** Returns the body of the arm that matches. */
  Term body() {
    return MultiBinderNode.of(form.arms().get(arm).body()).indexedBody();
  }

  Environment<Entry> bindings() {
    return bindings;
  }

  Blocked blocked() {
    return new Blocked(form, environment, subject);
  }

  /** Does the same for a match whose awaited part is blocked, and marks the way to that part. */
  Blocked blockedAtGoal() {
    Goal goal = Objects.requireNonNull(goals);
    for (; !entries.shares() && goal.parent != null; goal = goal.parent) {
      Entry[] around = goal.parent.parts;
      Data data = (Data) around[goal.parent.position];
      around[goal.parent.position] =
          new Blocked(data.form, data.environment, data.operands, goal.position);
    }
    return blocked();
  }

  // Without arms the subject is evaluated all the same: it is of an empty type, so it may raise.
  private void startArm() {
    Pattern pattern = form.arms().size() == 0 ? Pattern.Var.of() : form.arms().get(arm).pattern();
    goals = new Goal(pattern, subject, 0, null, null);
    bindings = environment;
  }

  private void nextArm() {
    goals = null;
    if (++arm < form.arms().size()) {
      startArm();
    }
  }

  /** Tells whether the head of {@code value} fits, and if so adds the goals for its parts. */
  private boolean matchHead(Goal goal, Entry value) {
    Node head = value.head();
    return switch (goal.pattern) {
      case TagPatternNode p ->
          head instanceof TagNode tag
              && tag.label().equals(p.label())
              && expect(p.payload(), goal, value);
      case FoldPatternNode p -> head instanceof FoldNode && expect(p.content(), goal, value);
      case RcdPatternNode p -> head instanceof RcdNode record && fields(p, record, goal, value);
      case SuccPatternNode p -> successor(p.predecessor(), goal, value);
      case LiteralPatternNode p -> literal(p.value(), goal, value);
      case VarPatternNode p -> false;
    };
  }

  private boolean fields(RcdPatternNode pattern, RcdNode record, Goal goal, Entry value) {
    Fields<Pattern> patterns = pattern.fields();
    Entry[] parts = partsOf(goal, value, record.fields().size());
    entries.countGoals(patterns.size());
    for (int i = patterns.size() - 1; i >= 0; i--) {
      int position = record.fields().labels().indexOf(patterns.label(i));
      goals = new Goal(patterns.value(i), parts, position, goal, goals);
    }
    return true;
  }

  private boolean successor(Pattern predecessor, Goal goal, Entry value) {
    if (value.head() instanceof SuccNode) {
      return expect(predecessor, goal, value);
    }
    Entry numeral = Entries.predecessor(value);
    if (numeral != null) {
      goals = new Goal(predecessor, new Entry[] {numeral}, 0, goal, goals);
    }
    return numeral != null;
  }

  // Matches a literal. The numeral n looks under at most n unevaluated successors.
  private boolean literal(Term literal, Goal goal, Entry value) {
    if (literal instanceof NatLitNode n && value.head() instanceof SuccNode) {
      return !n.isZero() && expect(Pattern.Literal.of(n.previous()), goal, value);
    }
    if (literal instanceof NatLitNode n && n.small() >= 0) {
      return value.head() instanceof NatLitNode other && n.small() == other.small();
    }
    return literal.equals(value.head());
  }

  private boolean expect(Pattern onlyPart, Goal goal, Entry value) {
    goals = new Goal(onlyPart, partsOf(goal, value, 1), 0, goal, goals);
    return true;
  }

  private Entry[] partsOf(Goal goal, Entry value, int count) {
    if (!(value instanceof Data data)) {
      entries.countGoals(count);
      Entry[] parts = new Entry[count];
      for (int i = 0; i < count; i++) {
        parts[i] = Entries.part(value, i);
      }
      return parts;
    }
    if (entries.shares() || data.isDeepValue()) {
      return data.operands;
    }
    Data own = entries.copy(data);
    goal.parts[goal.position] = own;
    return own.operands;
  }
}
