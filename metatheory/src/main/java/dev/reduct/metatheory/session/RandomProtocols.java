package dev.reduct.metatheory.session;

import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.externalChoice;
import static dev.reduct.dsl.Sessions.internalChoice;
import static dev.reduct.dsl.Sessions.protocol;
import static dev.reduct.dsl.Sessions.receiving;
import static dev.reduct.dsl.Sessions.receivingType;
import static dev.reduct.dsl.Sessions.sending;
import static dev.reduct.dsl.Sessions.sendingType;

import dev.reduct.metatheory.generate.Dice;
import dev.reduct.session.DataSort;
import dev.reduct.session.Labelled;
import dev.reduct.session.SessionType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes types for one program. Each can be provided and used up by a process that terminates: a
 * recursive type has a way out, and a quantifier comes with what makes or consumes its variable.
 */
final class RandomProtocols {
  /** The label of a recursive type after which a number passes, and the type starts again. */
  static final String AGAIN = "again";

  static final String STOP = "stop";

  private static final List<String> LABELS = List.of("a", "b", "wait");

  private final Dice dice;
  private final Map<SessionType, SessionType> unfoldings = new HashMap<>();
  private final UnaryOperator<SessionType> maybe = protocol("maybe", "a", (self, a) -> maybe(a));

  RandomProtocols(Dice dice) {
    this.dice = dice;
  }

  SessionType next(int height) {
    if (height <= 0 || dice.oneIn(8)) {
      return END;
    }
    int lower = height - 1;
    SessionType rest = next(lower);
    DataSort sort = dice.pick(List.of(DataSort.values()));
    List<Supplier<SessionType>> forms =
        List.of(
            () -> internalChoice(alternatives(rest, lower)),
            () -> externalChoice(alternatives(rest, lower)),
            () -> sending(next(lower - 1), rest),
            () -> receiving(next(lower - 1), rest),
            () -> sending(sort, rest),
            () -> receiving(sort, rest),
            () -> sendingType("a", a -> sending(a, sending(receiving(a, END), rest))),
            () -> receivingType("a", a -> receiving(a, sending(a, rest))),
            () -> recursive(rest),
            () -> defined(maybe.apply(rest), maybe(rest)));
    return dice.pick(forms).get();
  }

  SessionType unfold(SessionType type) {
    return unfoldings.getOrDefault(type, type);
  }

  /** Returns a type whose provider may serve a client of {@code type}. */
  SessionType subtypeOf(SessionType type) {
    return switch (type) {
      case SessionType.Plus it when it.alternatives().size() > 1 ->
          internalChoice(it.alternatives().subList(1, it.alternatives().size()).reversed());
      case SessionType.With it -> {
        List<Labelled<SessionType>> more = new ArrayList<>(it.alternatives());
        more.addFirst(new Labelled<>("extra" + more.size(), END));
        yield externalChoice(more);
      }
      case SessionType.Tensor it -> sending(subtypeOf(it.carried()), subtypeOf(it.next()));
      case SessionType.Lolli it -> receiving(it.carried(), subtypeOf(it.next()));
      case SessionType.Output it -> sending(it.sort(), subtypeOf(it.next()));
      default -> type;
    };
  }

  private List<Labelled<SessionType>> alternatives(SessionType first, int height) {
    return IntStream.rangeClosed(0, dice.below(LABELS.size()))
        .mapToObj(i -> new Labelled<>(LABELS.get(i), i == 0 ? first : next(height - 1)))
        .toList();
  }

  private SessionType recursive(SessionType exit) {
    UnaryOperator<SessionType> body =
        dice.oneIn(2)
            ? self -> internalChoice(AGAIN, sending(DataSort.NAT, self), STOP, exit)
            : self -> externalChoice(AGAIN, receiving(DataSort.NAT, self), STOP, exit);
    SessionType named = protocol("t" + unfoldings.size(), body);
    return defined(named, body.apply(named));
  }

  private SessionType defined(SessionType named, SessionType body) {
    unfoldings.put(named, body);
    return named;
  }

  private static SessionType maybe(SessionType type) {
    return internalChoice("some", sending(type, END), "none", END);
  }
}
