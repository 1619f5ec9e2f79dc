package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.syntax.Head;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term or type with metavariables. */
public sealed interface Schema {
  /** Returns the constructor that it writes, if any. */
  default @Nullable Head head() {
    return null;
  }

  /** Returns the schemas that this one lists, in written order. A family lists none. */
  default List<Schema> parts() {
    return List.of();
  }

  /** Returns this schema, its parts, theirs, and so on. */
  default Stream<Schema> within() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Schema::within));
  }

  /** A constructor and its parts. */
  record Form(Head head, @Nullable Object payload, List<Schema> parts) implements Schema {
    static Form of(Head head, Schema... parts) {
      return new Form(head, null, List.of(parts));
    }

    static Form literal(Head head, Object payload) {
      return new Form(head, payload, List.of());
    }
  }

  /** A metavariable {@code T}, or the member {@code T_l} of a family of them. */
  record Meta(int slot, @Nullable Meta index) implements Schema {}

  /** An annotation that the rule omits. It matches any annotation. */
  record Omitted() implements Schema {}

  /** A row with just these fields. */
  record Listed(Head head, List<Entry> entries) implements Schema {
    @Override
    public List<Schema> parts() {
      List<Schema> parts = new ArrayList<>();
      for (Entry entry : entries) {
        parts.add(entry.label());
        parts.add(entry.member());
      }
      return parts;
    }
  }

  /** The row {@code {l:T_l for l in L}}, perhaps {@code with} one of its fields replaced. */
  record Family(Head head, Meta index, Meta labels, Schema member, @Nullable Entry except)
      implements Schema {}

  /** {@code [x := replacement] body}. */
  record Substituted(Meta variable, Schema replacement, Schema body) implements Schema {}

  /** One field of a row. */
  record Entry(Schema label, Schema member) {}
}
