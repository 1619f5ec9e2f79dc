package dev.reduct.core.internal;

import dev.reduct.core.Checked;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.Lazy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Checked}. The term and the type decide equality. */
public final class Elaboration implements Checked {
  /** A site on the way down, and the results for its first parts. */
  private record Visit(Site site, List<Term> parts) {
    Visit(Site site) {
      this(site, new ArrayList<>());
    }
  }

  private final Term term;
  private final Type type;
  private final Lazy<Site> root;

  /** Calls {@code root} when a site is first wanted, since most checks need none. */
  public Elaboration(Term term, Type type, Supplier<Site> root) {
    this.term = term;
    this.type = type;
    this.root = Lazy.of(root);
  }

  @Override
  public Term term() {
    return term;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Site root() {
    return root.get();
  }

  @Override
  public Site at(List<Integer> path) {
    Site site = root();
    for (int position : path) {
      if (position < 0 || position >= site.parts().size()) {
        throw new IllegalArgumentException(
            "the path has %d at its index %d, but there are %d parts there"
                .formatted(position, site.path().size(), site.parts().size()));
      }
      site = site.parts().get(position);
    }
    return site;
  }

  @Override
  public List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    Deque<Site> pending = new ArrayDeque<>(List.of(root()));
    while (!pending.isEmpty()) {
      sites.add(pending.pop());
      sites.getLast().parts().reversed().forEach(pending::push);
    }
    return List.copyOf(sites);
  }

  @Override
  public Term rewrite(Function<? super Site, ? extends Term> rule) {
    Deque<Visit> way = new ArrayDeque<>(List.of(new Visit(root())));
    while (true) {
      Visit visit = way.getFirst();
      if (visit.parts.size() < visit.site.parts().size()) {
        way.push(new Visit(visit.site.parts().get(visit.parts.size())));
        continue;
      }
      way.pop();
      Term result = rule.apply(visit.site.withParts(visit.parts));
      Objects.requireNonNull(result, "return the site's term to keep it, not null");
      if (way.isEmpty()) {
        return result;
      }
      way.getFirst().parts.add(result);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Elaboration that && term.equals(that.term) && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return Objects.hash(term, type);
  }

  @Override
  public String toString() {
    return term + " : " + type;
  }
}
