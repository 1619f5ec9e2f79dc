package dev.reduct.core.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.core.Context;
import dev.reduct.core.Site;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.collection.Map;
import java.util.List;

/** The class behind {@link Site}. */
public final class TypedSubterm implements Site {
  /** A context, and its assumptions by name. */
  public record Scope(Assumptions context, Map<Name<?>, Context.Entry> entries) {
    public Scope with(Context.Entry entry) {
      return new Scope(context.with(entry), entries.put(entry.name(), entry));
    }
  }

  /**
   * What the checker knew at one place.
   *
   * @param wayUp the path, from its end
   * @param isChecked whether the type was taken into the term, and not inferred from it
   */
  public record Facts(
      Scope scope,
      Type type,
      io.vavr.collection.List<Integer> wayUp,
      boolean isChecked,
      boolean isClosed) {}

  private final Term term;
  private final Facts facts;
  private final Parts<Term> opened;
  private final List<TypedSubterm> parts;

  public TypedSubterm(Term term, Facts facts, Parts<Term> opened, List<TypedSubterm> parts) {
    this.term = term;
    this.facts = facts;
    this.opened = opened;
    this.parts = List.copyOf(parts);
  }

  @Override
  public Term term() {
    return term;
  }

  @Override
  public Type type() {
    return facts.type;
  }

  @Override
  public Context context() {
    return facts.scope.context;
  }

  @Override
  public List<Integer> path() {
    return List.copyOf(facts.wayUp.reverse().toJavaList());
  }

  @Override
  public boolean isClosed() {
    return facts.isClosed;
  }

  @Override
  public List<Context.Entry> freeVariables() {
    return entriesOf(term.freeNames().stream().toList());
  }

  @Override
  public Term standalone() {
    return facts.isChecked ? term.as(facts.type) : term;
  }

  @Override
  public List<Site> parts() {
    return List.copyOf(parts);
  }

  @Override
  public List<Context.Entry> boundIn(int position) {
    return parts.get(position).entriesOf(opened.boundIn(position));
  }

  @Override
  public Site withParts(List<? extends Term> replacements) {
    Term rebuilt = opened.rebuild(replacements);
    return rebuilt == term ? this : new TypedSubterm(rebuilt, facts, opened, parts);
  }

  @Override
  public String toString() {
    return new Judgments.Typing(context(), term, type()).toString();
  }

  private List<Context.Entry> entriesOf(List<Name<?>> names) {
    return names.stream().flatMap(name -> facts.scope.entries.get(name).toJavaStream()).toList();
  }
}
