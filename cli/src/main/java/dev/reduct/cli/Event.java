package dev.reduct.cli;

import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;

/** One line of {@code --format json} in the making. Its members keep their order. */
record Event(String name, Map<String, Object> members) {
  Event(String name) {
    this(name, new LinkedHashMap<>());
  }

  Event with(String member, Object value) {
    members.put(member, value);
    return this;
  }

  /** Adds the member if it has a value. */
  Event withAny(String member, Option<?> value) {
    return value.fold(() -> this, it -> with(member, it));
  }
}
