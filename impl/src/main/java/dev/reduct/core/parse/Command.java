package dev.reduct.core.parse;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One command of a {@code .f} file.
 *
 * @param after what names mean once this command has run
 */
public record Command(Form form, Span span, Declarations after, BaseTypes baseTypes) {
  /** What a command asks for. */
  public sealed interface Form {}

  /** {@code t}. */
  public record Evaluate(Term term) implements Form {}

  /** {@code x = t}, {@code x : T = t}, or a definition by clauses. */
  public record Define(String name, @Nullable Type declared, Term term) implements Form {}

  /** {@code x : T}, or {@code x /}. */
  public record Assume(String name, @Nullable Type type) implements Form {}

  /** {@code X Y... = T}. The parser has put the definition into each use. */
  public record Abbreviate(String name, int arity) implements Form {}

  /** {@code X <: T}. */
  public record DeclareType(Name<Type> variable, Type bound) implements Form {}

  /** {@code {X, x} = t}. */
  public record Open(Name<Type> variable, String name, Term term) implements Form {}

  /** {@code pattern C x... = t}. The parser has expanded each use. */
  public record DefineSynonym() implements Form {}

  /** {@code ? S <: T}. */
  public record Ask(Type subtype, Type supertype) implements Form {}
}
