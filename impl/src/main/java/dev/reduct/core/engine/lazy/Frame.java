package dev.reduct.core.engine.lazy;

import dev.reduct.core.engine.lazy.Entry.Blocked;
import dev.reduct.core.engine.lazy.Entry.Data;
import dev.reduct.core.engine.lazy.Entry.Thunk;
import dev.reduct.core.internal.TermNode;
import org.jspecify.annotations.Nullable;

/** What waits for the result of an evaluation. The frames link up to form the machine's stack. */
abstract sealed class Frame
    permits Frame.Operand, Frame.Update, Frame.Deepening, Frame.Part, Frame.Unmatched, Inspection {
  @Nullable Frame below;

  /** A form waits for its first operand, or for its second if {@code first} is there. */
  static final class Operand extends Frame {
    final TermNode form;
    final Environment<Entry> environment;
    final @Nullable Entry first;

    Operand(TermNode form, Environment<Entry> environment, @Nullable Entry first) {
      this.form = form;
      this.environment = environment;
      this.first = first;
    }
  }

  /** A shared term waits for its own result. */
  static final class Update extends Frame {
    final Thunk thunk;

    Update(Thunk thunk) {
      this.thunk = thunk;
    }
  }

  /** A {@code case} that no arm matches waits for the deep value of its subject. */
  static final class Unmatched extends Frame {
    final Blocked match;

    Unmatched(Blocked match) {
      this.match = match;
    }
  }

  /** The value is to be evaluated on through all data forms. */
  static final class Deepening extends Frame {}

  /** A copy of {@code origin} waits for the deep value of one part; those before it have theirs. */
  static final class Part extends Frame {
    final Data origin;
    final Data copy;
    final int position;

    Part(Data origin, Data copy, int position) {
      this.origin = origin;
      this.copy = copy;
      this.position = position;
    }
  }
}
