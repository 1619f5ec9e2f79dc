package dev.reduct.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Syntax with named binders and the definitions of a textbook: the oracle of the binding laws. */
sealed interface Textbook {
  enum Shape {
    APP,
    LAM,
    TYPE_LAM,
    TYPE_APP,
    NAT_REC,
    UNPACK,
    UNIT,
    ARROW,
    ALL,
    TOP
  }

  record Use(Name<?> name) implements Textbook {}

  record Bind(Name<?> name, Textbook body) implements Textbook {}

  record Form(Shape shape, List<Textbook> parts) implements Textbook {}

  static Textbook form(Shape shape, Textbook... parts) {
    return new Form(shape, List.of(parts));
  }

  default Set<Name<?>> freeNames() {
    Set<Name<?>> names = new LinkedHashSet<>();
    switch (this) {
      case Use use -> names.add(use.name());
      case Form form -> form.parts().forEach(part -> names.addAll(part.freeNames()));
      case Bind bind -> {
        names.addAll(bind.body().freeNames());
        names.remove(bind.name());
      }
    }
    return names;
  }

  /** Substitutes all at once, and renames every binder, so that none captures. */
  default Textbook substitute(Map<Name<?>, Textbook> replacements) {
    return switch (this) {
      case Use use -> replacements.getOrDefault(use.name(), use);
      case Form form ->
          new Form(
              form.shape(),
              form.parts().stream().map(part -> part.substitute(replacements)).toList());
      case Bind bind -> {
        Name<?> renamed = Name.fresh(bind.name().sort(), "renamed");
        Map<Name<?>, Textbook> inner = new HashMap<>(replacements);
        inner.put(bind.name(), new Use(renamed));
        yield new Bind(renamed, bind.body().substitute(inner));
      }
    };
  }

  default boolean isAlphaEquivalentTo(Textbook other) {
    return canonical(List.of()).equals(other.canonical(List.of()));
  }

  private Object canonical(List<Name<?>> bound) {
    return switch (this) {
      case Use(Name<?> name) -> bound.contains(name) ? bound.lastIndexOf(name) : name;
      case Form(Shape shape, List<Textbook> parts) ->
          List.of(shape, parts.stream().map(part -> part.canonical(bound)).toList());
      case Bind(Name<?> name, Textbook body) -> {
        List<Name<?>> inner = new ArrayList<>(bound);
        inner.add(name);
        yield body.canonical(inner);
      }
    };
  }
}
