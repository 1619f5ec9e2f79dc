package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one class of names. */
public final class Atom<V> implements Name<V> {
  private final Class<V> sort;
  private final String text;
  private final boolean fresh;
  private final int filterBit;
  private final @Nullable Object meaning;

  // Written without a lock: it serves only to report misuse.
  private boolean isOutOfScope;

  private Atom(Class<V> sort, String text, boolean fresh, int filterBit, @Nullable Object meaning) {
    this.sort = sort;
    this.text = text;
    this.fresh = fresh;
    this.filterBit = filterBit;
    this.meaning = meaning;
  }

  public static <V> Atom<V> written(Class<V> sort, String text) {
    return new Atom<>(Objects.requireNonNull(sort), text, false, Summary.filterBit(text), null);
  }

  /** Returns a written name of a sort that is data. It equals only those with the same tag. */
  public static <V> Atom<V> tagged(Class<V> sort, Object tag, String text) {
    return new Atom<>(sort, text, false, Summary.filterBit(text), tag);
  }

  public static <V> Atom<V> fresh(Class<V> sort, String hint) {
    return fresh(sort, hint, null);
  }

  public static <V> Atom<V> fresh(Class<V> sort, String hint, @Nullable Object meaning) {
    return new Atom<>(Objects.requireNonNull(sort), hint, true, Summary.filterBit(hint), meaning);
  }

  /**
   * Returns a fresh name for something that is not known yet. It must be replaced with the help of
   * {@link BinderNode#mapBeforeClosing}, since the replacement may mention the binders around it.
   */
  public static <V> Atom<V> placeholder(Class<V> sort, String hint, Object meaning) {
    return new Atom<>(sort, hint, true, Summary.PLACEHOLDER, meaning);
  }

  /** Returns what the maker of {@code name} attached to it, which saves a checker a table. */
  public static @Nullable Object meaningOf(Name<?> name) {
    return ((Atom<?>) name).meaning;
  }

  /** Returns the bit that {@code name} sets in a filter of free names. */
  public static int filterOf(Name<?> name) {
    return ((Atom<?>) name).filterBit;
  }

  /** Returns {@code name}, or throws unless it stands for a {@code sort}. */
  public static <V> Name<V> ofSort(Class<V> sort, Name<V> name) {
    if (name.sort() != sort) {
      throw new IllegalArgumentException(
          "`%1$s` is a name of the sort %2$s: make it with Name.of(%3$s.class, \"%1$s\")"
              .formatted(name, name.sort().getSimpleName(), sort.getSimpleName()));
    }
    return name;
  }

  void endScope() {
    isOutOfScope = true;
  }

  boolean isOutOfScope() {
    return isOutOfScope;
  }

  /** Returns a fresh name of the same sort and text. */
  Atom<V> freshened() {
    return freshened(null);
  }

  Atom<V> freshened(@Nullable Object newMeaning) {
    return new Atom<>(sort, text, true, filterBit, newMeaning);
  }

  @Override
  public Class<V> sort() {
    return sort;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public boolean isFresh() {
    return fresh;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    return other instanceof Atom<?> that
        && !fresh
        && !that.fresh
        && sort == that.sort
        && meaning == that.meaning
        && text.equals(that.text);
  }

  // No result may depend on the hash of a fresh name, or seeded runs would not repeat.
  @Override
  public int hashCode() {
    return fresh ? System.identityHashCode(this) : text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
