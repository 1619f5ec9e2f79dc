package dev.reduct.core.scope;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.source.Span;
import io.vavr.collection.HashMap;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What earlier commands have defined, as checkers and engines see it. It is persistent, and keeps
 * hidden definitions, since older terms still refer to them.
 */
public final class Globals {
  public static final Globals NONE =
      new Globals(HashMap.empty(), LinkedHashMap.empty(), HashMap.empty());

  /**
   * One definition.
   *
   * @param type absent in an untyped language
   * @param value what E-Global steps to, which need not be a value; absent if the name is assumed
   * @param span where the name was defined, if in a file
   */
  public record Definition(@Nullable Type type, @Nullable Term value, @Nullable Span span) {}

  private static final class Entry {
    final Definition definition;
    volatile @Nullable Object prepared;

    Entry(Definition definition) {
      this.definition = definition;
    }
  }

  private final Map<String, Vector<Entry>> terms;
  private final Map<Name<Type>, Type> bounds;
  private final Map<Name<Type>, Type> weak;

  private Globals(
      Map<String, Vector<Entry>> terms, Map<Name<Type>, Type> bounds, Map<Name<Type>, Type> weak) {
    this.weak = weak;
    this.terms = terms;
    this.bounds = bounds;
  }

  /** Returns these globals with the next generation of {@code name}. */
  public Globals define(String name, Definition definition) {
    Vector<Entry> earlier = terms.getOrElse(name, Vector.empty());
    return new Globals(terms.put(name, earlier.append(new Entry(definition))), bounds, weak);
  }

  /** Returns these globals with a type variable, which is a fresh name, and its bound. */
  public Globals declare(Name<Type> variable, Type bound) {
    return new Globals(terms, bounds.put(variable, bound), weak);
  }

  /**
   * Returns these globals with a weak type variable: one that the value restriction has kept from
   * being generalised. It stands for itself until a later command solves it.
   */
  public Globals withWeak(Name<Type> variable, Type meaning) {
    return new Globals(terms, bounds, weak.put(variable, meaning));
  }

  /** Returns what a weak variable stands for; null for any other name. */
  public @Nullable Type meaningOfWeak(Name<Type> variable) {
    return weak.get(variable).getOrNull();
  }

  public int weakCount() {
    return weak.size();
  }

  /** Returns how often {@code name} has been defined, which is the next generation. */
  public int generations(String name) {
    return terms.getOrElse(name, Vector.empty()).size();
  }

  public @Nullable Definition find(Term.Global global) {
    Entry entry = entry(global);
    return entry == null ? null : entry.definition;
  }

  /** Returns what an engine has made of a defined name's value; {@code make} runs about once. */
  public <T> T prepared(Term.Global global, Class<T> type, Supplier<T> make) {
    Entry entry = Objects.requireNonNull(entry(global));
    Object known = entry.prepared;
    if (known == null) {
      known = make.get();
      entry.prepared = known;
    }
    return type.cast(known);
  }

  private @Nullable Entry entry(Term.Global global) {
    Vector<Entry> all = terms.getOrElse(global.name(), Vector.empty());
    return global.generation() < all.size() ? all.get(global.generation()) : null;
  }

  /** Returns what {@code global} steps to; null if it is assumed or unknown, and so stuck. */
  public @Nullable Term valueOf(Term.Global global) {
    Definition definition = find(global);
    return definition == null ? null : definition.value();
  }

  /** Returns {@code term} with each free name that is defined here as a reference to that. */
  public Term resolve(Term term) {
    Lambdas.refuseEscaped(term);
    if (terms.isEmpty() || TermNode.of(term).filter() == 0) {
      return term;
    }
    Term resolved = term;
    for (Name<?> free : term.freeNames()) {
      Name<Term> name = Name.of(Term.class, free.text());
      if (name.equals(free) && generations(name.text()) > 0) {
        int latest = generations(name.text()) - 1;
        resolved = resolved.substitute(name, new GlobalNode(name.text(), latest, null));
      }
    }
    return resolved;
  }

  public boolean definesTheSameAs(Globals other) {
    return definitions().equals(other.definitions());
  }

  private Map<String, Vector<Definition>> definitions() {
    return terms.mapValues(entries -> entries.map(entry -> entry.definition));
  }

  /** Returns each declared type variable with its bound, oldest first. */
  public java.util.Map<Name<Type>, Type> bounds() {
    return bounds.toJavaMap();
  }

  /** Returns the bound of a declared type variable; null for any other name. */
  public @Nullable Type boundOf(Name<Type> variable) {
    return bounds.get(variable).getOrNull();
  }
}
