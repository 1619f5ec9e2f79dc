package dev.reduct.choreography.infer;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;

/**
 * A pattern whose names have been resolved. An unused variable stands for {@code _} and {@code ()}.
 */
sealed interface Binding {
  Span span();

  record Whole(Name<Choreography> name, Span span) implements Binding {}

  record LocalWhole(Name<Local> name, Span span) implements Binding {}

  record Parts(Binding first, Binding second, Span span) implements Binding {}

  record At(Role location, Binding local, Span span) implements Binding {}
}
