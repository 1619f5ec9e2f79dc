package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.lazy.Entry.Blocked;
import dev.reduct.core.engine.lazy.Entry.Closure;
import dev.reduct.core.engine.lazy.Entry.Data;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.run.Bytes;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.meter.Frames;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/** Makes the entries that stand for unevaluated terms, and takes data apart. */
final class Entries {
  static final Environment<Entry> EMPTY = new Environment<>(new Entry.Raised(Term.Fail.of()));

  /** A link of an environment, with an entry and a rung of its ladder. */
  private static final int BINDING = 80;

  private static final int THUNK = 24;
  private static final int GOAL = 32;

  private final boolean shares;
  private final Meter meter;
  private final Frames frames;

  Entries(boolean shares, Meter meter) {
    this.shares = shares;
    this.meter = meter;
    this.frames = meter.frames();
  }

  /** Tells whether an entry is evaluated at most once. */
  boolean shares() {
    return shares;
  }

  /**
   * Returns the entry to substitute for {@code term}. Small data is built at once, since
   * substitution sees without a step that {@code {x, x}} is a value if x is.
   */
  Entry delayed(Term term, Environment<Entry> environment) {
    if (term instanceof VarNode variable && variable.index() >= 0) {
      return shared(environment.get(variable.index()));
    }
    TermNode node = TermNode.of(term);
    return Operands.isData(term) && !node.isValue() && node.isLight()
        ? data(node, environment)
        : shared(new Closure(term, environment));
  }

  /** Returns an entry for {@code entry} that, if terms are shared, can be copied freely. */
  Entry shared(Entry entry) {
    if (!shares || entry instanceof Thunk || entry instanceof Blocked || entry.isValue()) {
      return entry;
    }
    meter.allocate(1);
    frames.hold(THUNK);
    return new Thunk(entry);
  }

  /** Returns the value of a data form, with its parts delayed. */
  Entry data(TermNode form, Environment<Entry> environment) {
    Entry[] parts = new Entry[Operands.count((Term) form)];
    meter.allocate(Meter.nodesOf(parts.length));
    frames.hold(Bytes.ofParts(form));
    for (int i = 0; i < parts.length; i++) {
      parts[i] = delayed(Operands.get((Term) form, i), environment);
    }
    return settled(new Data(form, mentionsBoundTypes(form) ? environment : EMPTY, parts));
  }

  /** Returns equal data, whose parts can be evaluated in place without other users seeing it. */
  Data copy(Data data) {
    meter.allocate(Meter.nodesOf(data.operands.length));
    frames.hold(Bytes.ofParts(data.form));
    return new Data(data.form, data.environment, data.operands.clone());
  }

  /** Charges for environment links that are not part of a call. */
  void countLinks(int count) {
    meter.occupy((long) BINDING * count);
    frames.hold((long) Frames.BINDING * count);
  }

  /** Counts so many goals of a match, which its frame holds while it waits. */
  void countGoals(int count) {
    frames.hold((long) GOAL * count);
  }

  /** Returns the entry to substitute for {@code type}. */
  static Entry type(Type type, Environment<Entry> environment) {
    return type instanceof VarTypeNode variable && variable.index() >= 0
        ? environment.get(variable.index())
        : new Closure(type, environment);
  }

  /** Returns a part of a value whose head is a data form. */
  static Entry part(Entry data, int position) {
    if (data instanceof Closure closure) {
      return new Closure(Operands.get((Term) closure.code, position), closure.environment);
    }
    return ((Data) data).operands[position];
  }

  /** Returns the environment of those parts of a value that are no entries. */
  static Environment<Entry> environmentOf(Entry value) {
    return value instanceof Closure closure ? closure.environment : ((Data) value).environment;
  }

  /** Returns the n of the value {@code succ n}, which may be a numeral; else null. */
  static @Nullable Entry predecessor(Entry value) {
    if (value.head() instanceof NatLitNode n) {
      return n.isZero() ? null : Closure.of(n.previous());
    }
    return value.head() instanceof SuccNode ? part(value, 0) : null;
  }

  /** Returns {@code data}, knowing whether it is a deep value; or the numeral that it is. */
  static Entry settled(Data data) {
    if (data.form instanceof SuccNode) {
      return data.operands[0].head() instanceof NatLitNode n ? Closure.of(n.next(null)) : data;
    }
    for (Entry part : data.operands) {
      if (!part.isDeepValue()) {
        return data;
      }
    }
    data.hasDeepParts = true;
    return data;
  }

  private static boolean mentionsBoundTypes(TermNode form) {
    return switch (form) {
      case TagNode tag -> isOpen(tag.annotationOrNull());
      case FoldNode fold -> isOpen(fold.annotationOrNull());
      case PackNode pack -> isOpen(pack.witness()) || isOpen(pack.type());
      default -> false;
    };
  }

  private static boolean isOpen(@Nullable Type type) {
    return type != null && !((Node) type).isLocallyClosed();
  }
}
