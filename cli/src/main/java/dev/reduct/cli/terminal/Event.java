package dev.reduct.cli.terminal;

import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;

/** One line of {@code --format json} being built. Its members keep their order. */
public record Event(String name, Map<String, Object> members) {
  public Event {
    members = new LinkedHashMap<>(members);
  }

  public Event(String name) {
    this(name, Map.of());
  }

  public Event with(String member, Object value) {
    members.put(member, value);
    return this;
  }

  /** Adds the member if it has a value. */
  public Event withAny(String member, Option<?> value) {
    return value.fold(() -> this, it -> with(member, it));
  }
}
