package dev.reduct.choreography.parse;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.parse.Variant.Constructor;
import dev.reduct.choreography.parse.VariantMatch.Arm;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of variants, their constructors, and matches on them. */
final class VariantParser {
  /** What the name of a constructor means. */
  record Tag(Variant variant, Constructor constructor) {}

  private record Written(Span name, List<RawType> parameters, Set<Role> locations) {}

  private final ParserState in;
  private final Tokens tokens;

  VariantParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  /** Tells whether constructors follow the {@code :=} of a type. */
  boolean atDefinition() {
    return tokens.at("|")
        || (tokens.peek().isName() && (tokens.peek(1).is(":") || tokens.peek(1).is("|")));
  }

  /** Reads {@code | C : t, ..., t : name} for each constructor, and brings those into scope. */
  Statement definition(String name) {
    int start = tokens.mark();
    Map<String, Written> all = new LinkedHashMap<>();
    Set<Role> locations = new TreeSet<>();
    tokens.accept("|");
    do {
      Token tag = tokens.name("a constructor");
      Written written = signature(tokens.span(tag), name);
      Written first = all.putIfAbsent(tag.text(), written);
      if (first != null) {
        throw ReadErrors.duplicateLabel(tag.text(), written.name(), first.name());
      }
      locations.addAll(written.locations());
      if (tokens.peek(1).is("|") || tokens.peek(1).is(";")) {
        tokens.accept(";");
      }
    } while (tokens.accept("|"));
    List<Constructor> constructors = new ArrayList<>();
    all.forEach(
        (tag, it) -> {
          List<Role> others = locations.stream().filter(l -> !it.locations().contains(l)).toList();
          constructors.add(new Constructor(tag, constructors.size(), it.parameters(), others));
        });
    Span span = tokens.since(start);
    Variant variant = new Variant(name, "the variant at " + span, constructors);
    for (Constructor it : constructors) {
      in.tags = in.tags.put(it.name(), new Tag(variant, it));
    }
    return new Statement.Abbreviation(List.of(name, variant.alias()), variant.definition(span));
  }

  private Written signature(Span tag, String variant) {
    TypeParser types = new TypeParser(in);
    List<RawType> parameters = new ArrayList<>();
    while (tokens.accept(":") || (!parameters.isEmpty() && tokens.accept(","))) {
      parameters.add(types.type());
    }
    if (!parameters.isEmpty()) {
      RawType result = parameters.removeLast();
      if (!(result instanceof RawType.Named named && named.name().equals(variant))) {
        throw ReadErrors.syntax(
            result.span(), "a constructor of `%1$s` must end in `: %1$s`".formatted(variant));
      }
      types.names.removeLast();
    }
    for (RawType.Named used : types.names) {
      if (used.name().equals(variant)) {
        throw new Rejection(
            Report.of("unsupported", used.span(), "a variant cannot contain itself")
                .withNote("the only recursive types are lists"));
      }
    }
    return new Written(tag, parameters, types.locations);
  }

  boolean atConstructor() {
    return tagOf(tokens.peek()) != null;
  }

  /** Reads a constructor with its arguments, each an {@code atom} unless commas part them. */
  <L> Raw<L> value(Layer<L> layer, Supplier<Raw<L>> atom, Supplier<Raw<L>> phrase) {
    int start = tokens.mark();
    Tag tag = Objects.requireNonNull(tagOf(tokens.next()));
    List<Raw<L>> arguments = arguments(tag, () -> tokens.nested(atom), phrase);
    return tag.variant().value(layer, tag.constructor(), arguments, tokens.since(start));
  }

  /** Reads {@code a b}, or as the Pirouette compiler writes them, {@code : a, b : type}. */
  private <T> List<T> arguments(Tag tag, Supplier<T> atom, Supplier<T> phrase) {
    int count = tag.constructor().parameters().size();
    String type = tag.variant().name();
    boolean hasColons = tokens.at(":") && (count > 0 || tokens.peek(1).is(":"));
    if (count == 0 && tokens.at("::") && tokens.peek(1).is(type)) {
      tokens.next();
      return tokens.before(type, List.of());
    }
    List<T> arguments = new ArrayList<>();
    if (!hasColons) {
      while (arguments.size() < count) {
        boolean isSign = tokens.peek().kind() == Token.Kind.SYMBOL;
        if (tokens.atEnd() || (isSign && !tokens.at("(") && !tokens.at("["))) {
          throw tokens.expected(
              "argument %d of %d for `%s`"
                  .formatted(arguments.size() + 1, count, tag.constructor().name()));
        }
        arguments.add(atom.get());
      }
      return arguments;
    }
    tokens.next();
    while (arguments.size() < count) {
      arguments.add(phrase.get());
      if (arguments.size() < count) {
        tokens.expect(",");
      }
    }
    tokens.expect(":");
    return tokens.before(type, arguments);
  }

  /** Returns the variant of the constructor that heads the next arm, if one does. */
  @Nullable Variant ofArm() {
    Tag tag = tagOf(tokens.peek(!in.atLocation() ? 0 : tokens.peek(2).is("(") ? 3 : 2));
    return tag == null ? null : tag.variant();
  }

  /** Reads arms until every constructor has one, or one is for all the rest. */
  <L> Raw<L> match(
      Layer<L> layer, Variant variant, Raw<L> subject, Supplier<Raw<L>> body, Span head) {
    Role holder = subject instanceof Raw.Done done ? done.location() : null;
    Role location = !layer.isLocal() && in.atLocation() ? Role.of(tokens.peek().text()) : holder;
    VariantMatch match = new VariantMatch(variant, location, head);
    Map<Integer, Arm<L>> arms = new HashMap<>();
    Supplier<RawPattern> pattern = () -> in.pattern(layer.isLocal() || location != null);
    do {
      boolean isForTheRest = ofArm() == null;
      if (location != null && in.atLocation()) {
        tokens.expect(location.name());
        tokens.expect(".");
      }
      if (isForTheRest && !atMisspeltConstructor(variant)) {
        Token first = tokens.peek();
        Arm<L> fallback = arm(pattern.get(), body);
        if (in.atArmOfThisMatch()) {
          Report report =
              unreachableArm()
                  .withLabel(
                      tokens.span(first), "this is no constructor, so it takes all the rest");
          throw ReadErrors.suggesting(new Rejection(report), first, in.tags.keySet());
        }

        return match.of(layer, subject, arms, fallback);
      }
      boolean isBracketed = tokens.accept("(");
      int start = tokens.mark();
      Tag tag = openTag(variant, arms.keySet());
      List<RawPattern> arguments = arguments(tag, pattern, pattern);
      RawPattern payload = Variant.pattern(tag.constructor(), arguments, tokens.since(start));
      if (isBracketed) {
        tokens.expect(")");
      }
      arms.put(tag.constructor().position(), arm(payload, body));
    } while (arms.size() < variant.constructors().size() && acceptsNextArm());
    for (Constructor it : variant.constructors()) {
      if (!arms.containsKey(it.position())) {
        String message = "this `match` has no arm for `" + it.name() + "`";
        throw new Rejection(Report.of("missing-branch", head, message));
      }
    }
    if (in.atArmOfThisMatch()) {
      throw new Rejection(unreachableArm().withNote("each constructor has its arm already"));
    }
    return match.of(layer, subject, arms, null);
  }

  private boolean acceptsNextArm() {
    return tokens.accept("|") || (in.terminators.endsArm(tokens.peek()) && tokens.accept(";"));
  }

  /** As a variable, a misspelt constructor would take all other values in silence. */
  private boolean atMisspeltConstructor(Variant variant) {
    Token word = tokens.peek();
    List<String> names = variant.constructors().stream().map(Constructor::name).toList();
    return word.isName()
        && (startsArguments(tokens.peek(1))
            || (word.isUpperName() && Suggestions.nearest(word.text(), names).isDefined()));
  }

  private static boolean startsArguments(Token token) {
    return token.isName() || token.is("_") || token.is("(") || token.is(":");
  }

  private Report unreachableArm() {
    return Report.of("syntax", tokens.span(tokens.peek()), "no value is left for this arm");
  }

  /** Says what should come next, and which constructor may be meant by what does. */
  Rejection expected(String wanted) {
    return ReadErrors.suggesting(tokens.expected(wanted), tokens.peek(), in.tags.keySet());
  }

  /** Reads a constructor of {@code variant} that has no arm yet. */
  private Tag openTag(Variant variant, Set<Integer> closed) {
    Tag tag = tagOf(tokens.peek());
    if (tag == null || !tag.variant().alias().equals(variant.alias())) {
      throw expected("a constructor of `" + variant.name() + "`");
    }
    Span place = tokens.span(tokens.next());
    if (closed.contains(tag.constructor().position())) {
      String message = "this `match` has two arms for " + ReadErrors.quoted(place);
      throw new Rejection(Report.of("duplicate-label", place, message));
    }
    return tag;
  }

  private <L> Arm<L> arm(RawPattern pattern, Supplier<Raw<L>> body) {
    in.expectArrow();
    return new Arm<>(pattern, body.get());
  }

  private @Nullable Tag tagOf(Token token) {
    return token.isName() ? in.tags.get(token.text()).getOrNull() : null;
  }
}
