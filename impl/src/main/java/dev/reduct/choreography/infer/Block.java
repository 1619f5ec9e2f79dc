package dev.reduct.choreography.infer;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.parse.ChoreographyParser;
import dev.reduct.choreography.parse.Raw;
import dev.reduct.choreography.parse.RawPattern;
import dev.reduct.choreography.parse.Statement;
import dev.reduct.lex.ReadErrors;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The statements of a file or a {@code let}, inferred from first to last. */
final class Block {
  /** A name that a statement defines. */
  record Defined(String name, PartialType type) {}

  private record Promise(PartialType type, Span place) {}

  private record Bound(Patterns.Typed pattern, Scope scope) {}

  private final ChoreographyInference inference;
  private final PartialTypes partials;
  private final Salvage salvage;
  private final List<Statement> statements;
  private final Span span;
  private final Map<String, Integer> lastDefinitions = new HashMap<>();
  private final Map<String, Promise> signatures = new HashMap<>();
  private final List<Defined> defined = new ArrayList<>();

  /**
   * For each value or group of functions, a function that wraps the rest of the block in its
   * binding.
   */
  private final List<UnaryOperator<Choreography>> layers = new ArrayList<>();

  private @Nullable Inferred<Choreography> lastSubject;
  private Scope scope;

  Block(ChoreographyInference inference, Scope scope, List<Statement> statements, Span span) {
    this.inference = inference;
    this.partials = inference.partials;
    this.salvage = inference.salvage;
    this.statements = statements;
    this.span = span;
    this.scope = scope;
    for (int i = 0; i < statements.size(); i++) {
      String name = nameDefinedBy(statements.get(i));
      if (name != null) {
        lastDefinitions.put(name, i);
      }
    }
    int next = 0;
    while (next < statements.size()) {
      next = readFrom(next);
    }
  }

  Scope scope() {
    return scope;
  }

  List<Defined> defined() {
    return defined;
  }

  /** Returns {@code let statements in body}. */
  Inferred<Choreography> around(Inferred<Choreography> body) {
    return around(layers, body);
  }

  /** Returns what the statements mean as a file. */
  Inferred<Choreography> asFile() {
    boolean endsInMain =
        !statements.isEmpty()
            && statements.getLast() instanceof Statement.Value last
            && "main".equals(nameDefinedBy(last));
    if (endsInMain) {
      return around(layers.subList(0, layers.size() - 1), Objects.requireNonNull(lastSubject));
    }
    return around(
        inference.infer(
            scope,
            scope.global("main").isDefined() ? new Raw.Var<>("main", span) : new Raw.Unit(span)));
  }

  private static Inferred<Choreography> around(
      List<UnaryOperator<Choreography>> layers, Inferred<Choreography> body) {
    return new Inferred<>(
        body.type(),
        () -> {
          Choreography result = body.build();
          for (UnaryOperator<Choreography> layer : layers.reversed()) {
            result = layer.apply(result);
          }
          return result;
        });
  }

  /** Reads one statement, or one group of functions, and returns the position after it. */
  private int readFrom(int position) {
    switch (statements.get(position)) {
      case Statement.Procedure it -> {
        return group(position);
      }
      case Statement.Value it -> value(it);
      case Statement.Signature it -> signature(it, position);
      case Statement.Foreign it ->
          scope =
              scope.withHost(
                  it.name(),
                  salvage.<Scope.Meaning>attempt(
                      it, () -> inference.types.host(scope, it), Scope.Faulty::new));
      case Statement.Abbreviation it -> {
        attempt(it, () -> inference.types.define(scope, it.type()));
        scope = scope.withType(it.names(), it.type());
      }
    }
    return position + 1;
  }

  private void attempt(Statement statement, Runnable work) {
    salvage.attempt(
        statement,
        () -> {
          work.run();
          return true;
        },
        () -> false);
  }

  private void signature(Statement.Signature signature, int position) {
    attempt(signature, () -> promise(signature, position));
  }

  private void promise(Statement.Signature signature, int position) {
    String name = signature.name();
    Promise earlier = signatures.get(name);
    if (earlier != null) {
      throw ReadErrors.duplicateName(name, signature.nameSpan(), earlier.place());
    }
    if (lastDefinitions.getOrDefault(name, -1) < position) {
      throw InferenceErrors.signatureAlone(signature.nameSpan(), name, lastDefinitions.keySet());
    }
    signatures.put(
        name, new Promise(inference.types.located(scope, signature.type()), signature.nameSpan()));
  }

  private void define(String name, PartialType type, @Nullable Promise signature, Span place) {
    if (signature != null) {
      partials.expect(type, signature.type(), place);
    }
    defined.add(new Defined(name, type));
  }

  private void value(Statement.Value statement) {
    String name = nameDefinedBy(statement);
    Promise signature = name == null ? null : signatures.remove(name);
    RawPattern written = statement.pattern();
    Bound bound =
        salvage.attempt(
            written,
            () -> {
              Bound it = bind(new Patterns(partials, inference.types, scope), written);
              if (name != null) {
                define(name, it.pattern().type(), signature, written.span());
              }
              return it;
            },
            () -> bind(Patterns.lenient(partials, inference.types, scope), written));
    Patterns.Typed pattern = bound.pattern();
    Inferred<Choreography> subject =
        inference.attempt(
            statement, () -> inference.check(scope, statement.subject(), pattern.type()));
    scope = bound.scope();
    lastSubject = subject;
    layers.add(body -> inference.desugaring.let(pattern.binding(), subject.build(), body, span));
  }

  private static Bound bind(Patterns patterns, RawPattern pattern) {
    return new Bound(patterns.infer(pattern, null), patterns.scope());
  }

  private int group(int start) {
    int end = endOfGroup(start);
    List<Scope.Global> variables = declareAll(statements.subList(start, end));
    Map<String, Span> seen = new HashMap<>();
    List<Inferred<Choreography>> functions = new ArrayList<>();
    for (int i = start; i < end; i++) {
      if (statements.get(i) instanceof Statement.Procedure it) {
        Span first = seen.putIfAbsent(it.name(), it.nameSpan());
        Promise signature = signatures.remove(it.name());
        PartialType type = variables.get(functions.size()).type();
        functions.add(inference.attempt(it, () -> function(it, type, signature, first)));
      } else {
        signature((Statement.Signature) statements.get(i), i);
      }
    }
    layers.add(body -> letRec(variables, functions, body));
    return end;
  }

  private int endOfGroup(int start) {
    int end = start;
    while (end < statements.size()
        && (statements.get(end) instanceof Statement.Procedure
            || statements.get(end) instanceof Statement.Signature)) {
      end++;
    }
    return end;
  }

  /** Binds a group's functions at their signatures, so that a wrong call is blamed where it is. */
  private List<Scope.Global> declareAll(List<Statement> group) {
    Map<String, PartialType> foreseen = new HashMap<>();
    List<Scope.Global> variables = new ArrayList<>();
    for (Statement statement : group) {
      if (statement instanceof Statement.Signature it) {
        foreseen.computeIfAbsent(it.name(), unused -> foresee(it));
      } else if (statement instanceof Statement.Procedure it) {
        Promise read = signatures.get(it.name());
        PartialType type = read == null ? foreseen.remove(it.name()) : read.type();
        variables.add(declare(it.name(), type == null ? partials.unknown() : type));
      }
    }
    scope = scope.later();
    return variables;
  }

  private PartialType foresee(Statement.Signature signature) {
    try {
      return inference.types.located(scope, signature.type());
    } catch (Rejection | ErrorLog.Consequence reportedInItsTurn) {
      return partials.unknown();
    }
  }

  private Scope.Global declare(String name, PartialType type) {
    Scope.Global variable =
        new Scope.Global(Name.fresh(Choreography.class, name.replace('.', '_')), type);
    scope = scope.withAtOnce(name, variable);
    if (name.contains(".")) {
      partials.location(Role.of(name.substring(0, name.indexOf('.'))));
    }
    return variable;
  }

  private Inferred<Choreography> function(
      Statement.Procedure function,
      PartialType type,
      @Nullable Promise signature,
      @Nullable Span namesake) {
    if (namesake != null) {
      throw ReadErrors.duplicateName(function.name(), function.nameSpan(), namesake);
    }
    define(function.name(), type, signature, function.nameSpan());
    partials.expect(inference.arrowOf(function.parameters().size()), type, function.nameSpan());
    return inference.function(
        scope, function.parameters(), function.body(), type, function.nameSpan());
  }

  private Choreography letRec(
      List<Scope.Global> variables, List<Inferred<Choreography>> functions, Choreography body) {
    List<Choreography> built = new ArrayList<>();
    functions.forEach(function -> built.add(function.build()));
    return new RecursionNode.OfChoreography(
        new Recursion<>(variables.stream().map(Scope.Global::name).toList(), built, body), span);
  }

  private static @Nullable String nameDefinedBy(Statement statement) {
    return switch (statement) {
      case Statement.Procedure it -> it.name();
      case Statement.Value it when bare(it.pattern()) instanceof RawPattern.At at ->
          ChoreographyParser.nameIn(
              new RawPattern.At(at.location(), bare(at.pattern()), at.span()));
      case Statement.Value it -> ChoreographyParser.nameIn(bare(it.pattern()));
      default -> null;
    };
  }

  private static RawPattern bare(RawPattern pattern) {
    RawPattern inner = pattern;
    while (inner instanceof RawPattern.Annotated it) {
      inner = it.pattern();
    }
    return inner;
  }
}
