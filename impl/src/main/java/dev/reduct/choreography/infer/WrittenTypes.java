package dev.reduct.choreography.infer;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.infer.PartialType.Kind;
import dev.reduct.choreography.parse.RawType;
import dev.reduct.choreography.parse.Statement;
import dev.reduct.lex.ReadErrors;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives written types their partial types, and expands abbreviations. */
final class WrittenTypes {
  /** What a place needs. In the type of a host function, each {@code l.} is ignored. */
  private enum Sort {
    LOCAL,
    LOCATED,
    HOST
  }

  private static final List<String> BUILT_IN = List.of("unit", "int", "bool", "string");

  /** Abbreviations with arrows can double with each line. */
  private static final long MOST_EXPANDED = Math.min(4_000_000, Sizes.HEAP / 2048);

  private final PartialTypes partials;

  /** Expansions that can be shared. One with an arrow cannot: each has its own participants. */
  private final Map<Sort, IdentityHashMap<RawType, PartialType>> shared = new EnumMap<>(Sort.class);

  private final IdentityHashMap<RawType, Set<Sort>> sortsOfAbbreviations = new IdentityHashMap<>();
  private long arrows;

  /** The name whose expansion is under way, and how many partial types all expansions have made. */
  private RawType.@Nullable Named outermost;

  private long expanded;

  WrittenTypes(PartialTypes partials) {
    this.partials = partials;
  }

  PartialType local(Scope scope, RawType type) {
    return partial(scope, type, Sort.LOCAL);
  }

  PartialType located(Scope scope, RawType type) {
    return partial(scope, type, Sort.LOCATED);
  }

  /** Checks that an abbreviation stands for a t or a τ, without counting its locations as named. */
  void define(Scope scope, RawType type) {
    sortsOfAbbreviations.put(type, sortsOf(scope, type));
  }

  Scope.Host host(Scope scope, Statement.Foreign foreign) {
    List<PartialType> parameters = new ArrayList<>();
    Scope.Abbreviation rest = head(scope, foreign.type());
    while (rest.type() instanceof RawType.Arrow arrow) {
      parameters.add(partial(rest.scope(), arrow.parameter(), Sort.HOST));
      rest = head(rest.scope(), arrow.result());
    }
    PartialType result = partial(rest.scope(), rest.type(), Sort.HOST);
    if (parameters.isEmpty()) {
      throw InferenceErrors.illFormed(
          foreign.type().span(), "a `foreign` must be a function, such as `unit -> int`");
    }
    HostSignature signature =
        new HostSignature(
            foreign.hostName(),
            parameters.stream().map(partials::localType).toList(),
            partials.localType(result));
    return new Scope.Host(signature, parameters, result);
  }

  /** Returns the type without the names and locations at its top. */
  private Scope.Abbreviation head(Scope scope, RawType type) {
    Scope.Abbreviation head = new Scope.Abbreviation(type, scope);
    while (true) {
      switch (head.type()) {
        case RawType.Named it -> head = lookUp(head.scope(), it);
        case RawType.At it -> head = new Scope.Abbreviation(it.type(), head.scope());
        default -> {
          return head;
        }
      }
    }
  }

  private PartialType partial(Scope scope, RawType type, Sort sort) {
    if (outermost != null && ++expanded > MOST_EXPANDED) {
      throw Sizes.tooLarge(outermost.span(), "the abbreviations of types expand to too much");
    }
    return partials.depth.descend(
        () ->
            switch (type) {
              case RawType.Base it
                  when sort != Sort.LOCATED || it.type() instanceof LocalType.Unit ->
                  partials.base(it.type());
              case RawType.Bare it ->
                  sort == Sort.LOCATED ? partials.everywhere : partials.of(Kind.UNIT);
              case RawType.Named it -> expansion(scope, it, sort);
              case RawType.ListOf it when sort != Sort.LOCATED ->
                  partials.of(Kind.LIST, partial(scope, it.element(), sort));
              case RawType.At it when sort == Sort.HOST -> partial(scope, it.type(), sort);
              case RawType.At it when sort == Sort.LOCATED ->
                  partials.at(it.location(), local(scope, it.type()));
              case RawType.Product it ->
                  partials.of(
                      Kind.PRODUCT,
                      partial(scope, it.first(), sort),
                      partial(scope, it.second(), sort));
              case RawType.Sum it ->
                  partials.of(
                      Kind.SUM, partial(scope, it.left(), sort), partial(scope, it.right(), sort));
              case RawType.Arrow it when sort == Sort.LOCATED -> arrow(scope, it);
              default -> throw misplaced(type, sort);
            });
  }

  private PartialType arrow(Scope scope, RawType.Arrow written) {
    arrows++;
    PartialType arrow =
        partials.of(
            Kind.ARROW, located(scope, written.parameter()), located(scope, written.result()));
    written.others().forEach(other -> partials.include(arrow, partials.location(other)));
    return arrow;
  }

  private PartialType expansion(Scope scope, RawType.Named name, Sort sort) {
    if (sort != Sort.HOST) {
      require(scope, name, sort);
    }
    Scope.Abbreviation definition = lookUp(scope, name);
    IdentityHashMap<RawType, PartialType> known =
        shared.computeIfAbsent(sort, unused -> new IdentityHashMap<>());
    PartialType partial = known.get(definition.type());
    if (partial == null) {
      long before = arrows;
      RawType.Named outer = outermost;
      outermost = outer == null ? name : outer;
      try {
        partial = partial(definition.scope(), definition.type(), sort);
      } finally {
        outermost = outer;
      }
      if (arrows == before) {
        known.put(definition.type(), partial);
      }
    }
    return partial;
  }

  /** Returns which of t and τ a type can be: at least one. */
  private Set<Sort> sortsOf(Scope scope, RawType type) {
    return partials.depth.descend(
        () ->
            switch (type) {
              case RawType.Base it ->
                  it.type() instanceof LocalType.Unit
                      ? Set.of(Sort.LOCAL, Sort.LOCATED)
                      : Set.of(Sort.LOCAL);
              case RawType.Bare it -> Set.of(Sort.LOCAL, Sort.LOCATED);
              case RawType.Named it ->
                  Objects.requireNonNull(sortsOfAbbreviations.get(lookUp(scope, it).type()));
              case RawType.ListOf it -> require(scope, it.element(), Sort.LOCAL);
              case RawType.At it -> {
                require(scope, it.type(), Sort.LOCAL);
                yield Set.of(Sort.LOCATED);
              }
              case RawType.Product it -> alike(scope, sortsOf(scope, it.first()), it.second());
              case RawType.Sum it -> alike(scope, sortsOf(scope, it.left()), it.right());
              case RawType.Arrow it ->
                  alike(scope, require(scope, it.parameter(), Sort.LOCATED), it.result());
            });
  }

  private Set<Sort> alike(Scope scope, Set<Sort> sortsOfFirst, RawType second) {
    return sortsOfFirst.size() == 1
        ? require(scope, second, sortsOfFirst.iterator().next())
        : sortsOf(scope, second);
  }

  private Set<Sort> require(Scope scope, RawType type, Sort sort) {
    if (!sortsOf(scope, type).contains(sort)) {
      throw misplaced(type, sort);
    }
    return Set.of(sort);
  }

  private Scope.Abbreviation lookUp(Scope scope, RawType.Named name) {
    Scope.Abbreviation definition =
        scope
            .types()
            .get(name.name())
            .getOrElseThrow(
                () ->
                    ReadErrors.unbound(
                        name.span(), "type", scope.types().keySet().addAll(BUILT_IN)));
    if (!sortsOfAbbreviations.containsKey(definition.type())) {
      throw new ErrorLog.Consequence();
    }
    return definition;
  }

  private static Rejection misplaced(RawType type, Sort sort) {
    String problem =
        switch (sort) {
          case LOCAL -> " is the type of a choreography, but a local type is needed";
          case LOCATED -> " is a local type, and needs a location here, as in `A.int`";
          case HOST -> " is a function, which a host function can neither take nor hold";
        };
    return InferenceErrors.illFormed(type.span(), ReadErrors.quoted(type.span()) + problem);
  }
}
