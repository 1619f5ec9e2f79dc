package dev.reduct.core.internal;

import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Objects;

/** The class behind {@link Context}. */
public record Assumptions(List<Entry> innermostFirst, Map<Integer, Type> cells) implements Context {
  public static final Assumptions NONE = new Assumptions(List.empty(), HashMap.empty());

  /** The class behind {@link Context.TermVariable}. */
  public record TermVariable(Name<Term> name, Type type, boolean isCode)
      implements Context.TermVariable {
    @Override
    public String toString() {
      return name + (isCode ? "::" : ":") + type;
    }
  }

  /** The class behind {@link Context.TypeVariable}. */
  public record TypeVariable(Name<Type> name, Type bound) implements Context.TypeVariable {
    @Override
    public String toString() {
      return bound instanceof Type.Top ? name.toString() : name + "<:" + bound;
    }
  }

  public Assumptions with(Entry entry) {
    return new Assumptions(innermostFirst.prepend(entry), cells);
  }

  @Override
  public Context withVariable(Name<Term> name, Type type) {
    return with(
        new TermVariable(Objects.requireNonNull(name), Objects.requireNonNull(type), false));
  }

  @Override
  public Context withCodeVariable(Name<Term> name, Type type) {
    return with(new TermVariable(Objects.requireNonNull(name), Objects.requireNonNull(type), true));
  }

  // The guard keeps chains of bounds finite, so subtyping ends.
  @Override
  public Context withTypeVariable(Name<Type> name, Type bound) {
    if (bound.mentions(name) || innermostFirst.exists(entry -> mentions(entry, name))) {
      throw new IllegalArgumentException(
          "`%s` is in use already; declare a type variable once, before any use".formatted(name));
    }
    return with(new TypeVariable(name, bound));
  }

  @Override
  public Context withLocation(Term.Loc location, Type content) {
    Objects.requireNonNull(content);
    return new Assumptions(innermostFirst, cells.put(location.index(), content));
  }

  @Override
  public Context withStore(Store store) {
    Context context = this;
    for (Term.Loc location : store.locations()) {
      for (Type content : store.typeOf(location)) {
        context = context.withLocation(location, content);
      }
    }
    return context;
  }

  @Override
  public java.util.List<Entry> entries() {
    return innermostFirst.reverse().toJavaStream().toList();
  }

  @Override
  public Option<Type> typeOf(Term.Loc location) {
    return cells.get(location.index());
  }

  @Override
  public String toString() {
    return innermostFirst.reverse().mkString(", ");
  }

  private static boolean mentions(Entry entry, Name<Type> name) {
    return switch (entry) {
      case Context.TermVariable x -> x.type().mentions(name);
      case Context.TypeVariable x -> x.name().equals(name) || x.bound().mentions(name);
    };
  }
}
