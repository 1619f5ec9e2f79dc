package dev.reduct.choreography.infer;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.infer.PartialType.Kind;
import dev.reduct.choreography.parse.RawPattern;
import dev.reduct.lex.ReadErrors;
import dev.reduct.source.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the patterns of one binder or one list of parameters, in which no name may come twice. */
final class Patterns {
  /** A pattern with the type of what it matches. */
  record Typed(Binding binding, PartialType type) {}

  private final PartialTypes partials;
  private final WrittenTypes types;
  private final Map<String, Span> seen = new HashMap<>();
  private Scope scope;
  private boolean isLenient;

  Patterns(PartialTypes partials, WrittenTypes types, Scope scope) {
    this.partials = partials;
    this.types = types;
    this.scope = scope;
  }

  /** Binds the names of a pattern that had an error, ignoring annotations and repeated names. */
  static Patterns lenient(PartialTypes partials, WrittenTypes types, Scope scope) {
    Patterns patterns = new Patterns(partials, types, scope);
    patterns.isLenient = true;
    return patterns;
  }

  /** Returns the scope with the names that have been bound. */
  Scope scope() {
    return scope;
  }

  /** Reads a pattern that must match a {@code needed}. It is local if there is a location. */
  Binding check(RawPattern pattern, @Nullable Role location, PartialType needed) {
    Typed typed = infer(pattern, location);
    partials.expect(typed.type(), needed, pattern.span());
    return typed.binding();
  }

  Typed infer(RawPattern pattern, @Nullable Role location) {
    return partials.depth.descend(
        () ->
            switch (pattern) {
              case RawPattern.Bind it -> variable(it, location);
              case RawPattern.Wildcard it ->
                  new Typed(whole("_", location, it.span()), partials.unknown());
              case RawPattern.Unit it ->
                  new Typed(whole("_", location, it.span()), partials.of(Kind.UNIT));
              case RawPattern.Pair it -> {
                Typed first = infer(it.first(), location);
                Typed second = infer(it.second(), location);
                yield new Typed(
                    new Binding.Parts(first.binding(), second.binding(), it.span()),
                    partials.of(Kind.PRODUCT, first.type(), second.type()));
              }
              case RawPattern.Annotated it when isLenient -> infer(it.pattern(), location);
              case RawPattern.Annotated it -> {
                Typed inner = infer(it.pattern(), location);
                PartialType written =
                    location == null
                        ? types.located(scope, it.type())
                        : types.local(scope, it.type());
                partials.expect(inner.type(), written, it.pattern().span());
                yield inner;
              }
              case RawPattern.At it -> {
                Typed local = infer(it.pattern(), it.location());
                yield new Typed(
                    new Binding.At(it.location(), local.binding(), it.span()),
                    partials.at(it.location(), local.type()));
              }
            });
  }

  private Typed variable(RawPattern.Bind x, @Nullable Role location) {
    String key = location == null ? x.name() : location + "." + x.name();
    Span first = seen.putIfAbsent(key, x.span());
    if (first != null && !isLenient) {
      throw ReadErrors.duplicateName(key, x.span(), first);
    }
    PartialType type = partials.unknown();
    Binding binding = whole(x.name(), location, x.span());
    scope =
        scope.with(
            key,
            binding instanceof Binding.Whole it
                ? new Scope.Global(it.name(), type)
                : new Scope.Located(((Binding.LocalWhole) binding).name(), type));
    return new Typed(binding, type);
  }

  private static Binding whole(String hint, @Nullable Role location, Span span) {
    return location == null
        ? new Binding.Whole(Name.fresh(Choreography.class, hint), span)
        : new Binding.LocalWhole(Name.fresh(Local.class, hint), span);
  }
}
