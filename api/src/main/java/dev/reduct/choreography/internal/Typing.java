package dev.reduct.choreography.internal;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.derivation.Judgment;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code Γ |- C : τ}, or {@code Γ |- e : t} among the variables of one location.
 *
 * @param context the innermost variable first
 * @param location where e stands; null for a choreography
 */
public record Typing(List<Assumption> context, @Nullable Role location, Object subject, Object type)
    implements Judgment {
  /** {@code X:τ}, or {@code l.x:t} if it has a location. */
  public record Assumption(@Nullable Role location, Name<?> name, Object type) {
    /** Returns {@code context} with this variable, unless it is a wildcard. */
    public List<Assumption> addedTo(List<Assumption> context) {
      return name.text().equals("_") ? context : context.prepend(this);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Typing that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return Page.abridged(this);
  }

  void writeOn(Page page) {
    List<Assumption> visible =
        context.filter(it -> location == null || location.equals(it.location())).reverse();
    Map<String, Integer> uses = new HashMap<>();
    String separator = "";
    for (Assumption assumption : visible) {
      page.text(separator);
      if (location == null && assumption.location() != null) {
        page.text(assumption.location() + ".");
      }
      page.introduce(assumption.name(), spelling(assumption, uses));
      writeType(page.text(":"), assumption.type());
      separator = ", ";
    }
    page.text(visible.isEmpty() ? "|- " : " |- ");
    if (subject instanceof Choreography c) {
      new ChoreographyWriter(page, c).write(c);
    } else {
      new LocalWriter(page, true, Map.of()).write((Local) subject);
    }
    writeType(page.text(" : "), type);
  }

  /** Each location has its own variables, so only those of one location must differ. */
  private static String spelling(Assumption x, Map<String, Integer> uses) {
    String hint = Spelling.nameLike(x.name().text());
    String stem = x.location() + "." + hint;
    while (true) {
      int earlier = uses.merge(stem, 1, Integer::sum) - 1;
      String primes = earlier > 3 ? "'" + earlier : "'".repeat(earlier);
      if (earlier == 0 || uses.putIfAbsent(stem + primes, 1) == null) {
        return hint + primes;
      }
    }
  }

  private static void writeType(Page page, Object type) {
    if (type instanceof ChoreographyType it) {
      new TypeWriter(page).write(it);
    } else {
      new TypeWriter(page).write((LocalType) type);
    }
  }
}
