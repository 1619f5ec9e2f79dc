package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.internal.TermNode;
import org.jspecify.annotations.Nullable;

/**
 * A term as the machine holds it: what a variable stands for, or how an evaluation ended. Each
 * entry {@linkplain ReadBack reads back} as the term that substitution would have put in its place.
 */
abstract sealed class Entry {
  /** Tells whether this is a value by a lazy strategy, for which data may have any parts. */
  boolean isValue() {
    return false;
  }

  /** Tells whether this is known to be a value by call by value. */
  boolean isDeepValue() {
    return isValue();
  }

  /** Returns the term whose form this has, if it is a value that is no location. */
  @Nullable Node head() {
    return null;
  }

  /** A term or a type with loose indices. Unless it is a value, each use evaluates it again. */
  static final class Closure extends Entry {
    final Node code;
    final Environment<Entry> environment;

    Closure(Object code, Environment<Entry> environment) {
      this.code = (Node) code;
      this.environment = this.code.isLocallyClosed() ? Entries.EMPTY : environment;
    }

    static Closure of(Object closed) {
      return new Closure(closed, Entries.EMPTY);
    }

    @Override
    boolean isValue() {
      return code.isValue();
    }

    @Override
    Node head() {
      return code;
    }
  }

  /** A term that all its users share. Its evaluation replaces the content by the result. */
  static final class Thunk extends Entry {
    Entry content;
    boolean isEvaluated;

    Thunk(Entry content) {
      this.content = content;
    }
  }

  /** A form with entries in place of its first subterms. The environment serves its other parts. */
  abstract static sealed class Compound extends Entry {
    final TermNode form;
    final Environment<Entry> environment;
    final Entry[] operands;

    Compound(TermNode form, Environment<Entry> environment, Entry[] operands) {
      this.form = form;
      this.environment = environment;
      this.operands = operands;
    }
  }

  /** A record, tag, fold, package or successor. Where terms are shared, so are its parts. */
  static final class Data extends Compound {
    boolean hasDeepParts;

    /** The result of evaluating through all parts, if they are shared and that has been done. */
    @Nullable Entry deepValue;

    Data(TermNode form, Environment<Entry> environment, Entry[] parts) {
      super(form, environment, parts);
    }

    @Override
    boolean isValue() {
      return true;
    }

    @Override
    boolean isDeepValue() {
      return hasDeepParts;
    }

    @Override
    Node head() {
      return form;
    }
  }

  /** The {@code fix} or {@code rec} that an axiom substitutes for a variable, not yet evaluated. */
  static final class Recursion extends Compound {
    Recursion(TermNode form, Environment<Entry> environment, Entry operand) {
      super(form, environment, new Entry[] {operand});
    }
  }

  /** A form to which no rule applies: stuck, or in normal order neutral. */
  static final class Blocked extends Compound {
    /** The operand that is in the way. Normal order goes into it before the other parts. */
    final int obstacle;

    Blocked(TermNode form, Environment<Entry> environment, Entry... operands) {
      this(form, environment, operands, operands.length > 1 && !operands[1].isValue() ? 1 : 0);
    }

    Blocked(TermNode form, Environment<Entry> environment, Entry[] operands, int obstacle) {
      super(form, environment, operands);
      this.obstacle = obstacle;
    }
  }

  /** An exception on its way up: {@code error} or {@code raise n}. */
  static final class Raised extends Entry {
    final Term exception;

    Raised(Term exception) {
      this.exception = exception;
    }
  }

  /** A location with its content, so that the collector frees a cell that nothing reaches. */
  static final class Cell extends Entry {
    final int location;
    final @Nullable Entry type;
    Entry content;

    Cell(int location, @Nullable Entry type, Entry content) {
      this.location = location;
      this.type = type;
      this.content = content;
    }

    @Override
    boolean isValue() {
      return true;
    }
  }
}
