package dev.reduct.metatheory.session;

import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import io.vavr.collection.List;

/**
 * What a process that is yet to be made must do: use up some channels, and provide another.
 *
 * @param size how many more choices it may make; after that it only finishes
 */
record Goal(List<Typed> uses, Typed provides, List<RandomData.Known> values, int size) {
  boolean isProvided(Typed end) {
    return end.channel().equals(provides.channel());
  }

  /** Returns this goal with the channel of {@code end} at its next type. */
  Goal at(Typed end, SessionType next) {
    Typed advanced = new Typed(end.channel(), next);
    return isProvided(end)
        ? new Goal(uses, advanced, values, size)
        : new Goal(uses.replace(end, advanced), provides, values, size);
  }

  Goal plus(Channel channel, SessionType type) {
    return new Goal(uses.append(new Typed(channel, type)), provides, values, size);
  }

  Goal minus(List<Typed> gone) {
    return new Goal(uses.filter(it -> !gone.contains(it)), provides, values, size);
  }

  Goal knowing(DataExpr variable, DataSort sort) {
    return new Goal(uses, provides, values.prepend(new RandomData.Known(variable, sort)), size);
  }

  Goal withSize(int newSize) {
    return new Goal(uses, provides, values, newSize);
  }
}
