package dev.reduct.choreography.parse;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Recovery;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Imports;
import dev.reduct.source.internal.Rejection;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads choreographies. Loosest first: {@code ;}, {@code ~>}, prefixes, application. */
public final class ChoreographyParser {
  private final ParserState in;
  private final Tokens tokens;
  private final LocalParser locals;

  private ChoreographyParser(Source source) {
    this.in = new ParserState(source);
    this.tokens = in.tokens;
    this.locals = new LocalParser(in);
  }

  /** Returns the statements of a file, with those of each imported one in place of its import. */
  public static List<Statement> file(Source source, Resolver resolver) {
    return new ChoreographyParser(source).statements(resolver, new Imports(source));
  }

  public static Raw<Choreography> choreography(Source source) {
    ChoreographyParser parser = new ChoreographyParser(source);
    return parser.tokens.beforeEnd(parser.sequence());
  }

  private List<Statement> statements(Resolver resolver, Imports imports) {
    int margin = tokens.span(tokens.peek()).column();
    // In a broken text, a `;` of a sequence can look like the end of a statement.
    Recovery.Boundary boundary =
        (before, after) ->
            in.terminators.endsStatement(before)
                && after.startsLine()
                && tokens.span(after).column() <= margin;
    Supplier<List<Statement>> next =
        () ->
            Terminators.atImport(tokens)
                ? imported(resolver, imports)
                : List.of(terminatedStatement());
    return new Recovery(tokens, boundary).readAll(next).stream().flatMap(List::stream).toList();
  }

  private List<Statement> imported(Resolver resolver, Imports imports) {
    tokens.next();
    Token path = tokens.peek();
    Span place = tokens.span(path);
    List<Statement> statements = new ArrayList<>();
    Source file = Imports.resolve(resolver, place, path.text());
    imports.follow(
        place,
        file,
        () -> {
          ChoreographyParser parser = new ChoreographyParser(file);
          parser.in.tags = in.tags;
          try {
            statements.addAll(parser.statements(resolver, imports));
          } finally {
            // After an error too, or each later use of a constructor would be one.
            in.tags = parser.in.tags;
          }
        });
    tokens.next();
    tokens.expectUnlessAtEnd(";");
    return statements;
  }

  private Statement terminatedStatement() {
    Statement statement = statement();
    if (statement instanceof Statement.Abbreviation
        && tokens.peek().startsLine()
        && !tokens.at(";")) {
      return statement;
    }
    if (tokens.at(":=")) {
      // The head of the next definition was read as arguments.
      throw new Rejection(
          tokens
              .expected("`;`")
              .report()
              .withNote("a `;` must end the statement before this definition"));
    }
    tokens.expectUnlessAtEnd(";");
    return statement;
  }

  private Statement statement() {
    if (tokens.accept("type")) {
      String name = in.name("the name of a type");
      in.expectDefinitionSign();
      return in.variants.atDefinition()
          ? in.variants.definition(name)
          : new Statement.Abbreviation(List.of(name), in.type());
    }
    if (tokens.accept("foreign")) {
      return foreign();
    }
    if (!in.atPattern()) {
      throw tokens.expected("a definition");
    }
    RawPattern head = in.pattern(false);
    String name = nameIn(head);
    if (name != null && tokens.accept(":")) {
      return new Statement.Signature(name, in.type(), head.span());
    }
    if (name != null && in.atPattern()) {
      List<RawPattern> parameters = parameters();
      in.expectDefinitionSign();
      return new Statement.Procedure(name, parameters, body(), head.span());
    }
    in.expectDefinitionSign();
    return new Statement.Value(head, body());
  }

  /** Reads what a definition defines, where a pair needs no parentheses. */
  private Raw<Choreography> body() {
    int start = tokens.mark();
    Raw<Choreography> first = sequence();
    return tokens.accept(",") ? new Raw.Pair<>(first, sequence(), tokens.since(start)) : first;
  }

  /** Returns the {@code X} or {@code l.x} that is the whole of a pattern, if there is one. */
  public static @Nullable String nameIn(RawPattern pattern) {
    if (pattern instanceof RawPattern.At at && at.pattern() instanceof RawPattern.Bind x) {
      return at.location() + "." + x.name();
    }
    return pattern instanceof RawPattern.Bind x ? x.name() : null;
  }

  private Statement foreign() {
    if (tokens.accept("type")) {
      // A value of the host's own type is a number that stands for it.
      Token name = tokens.name("the name of a type");
      return new Statement.Abbreviation(
          List.of(name.text()), new RawType.Base(LocalType.INT, tokens.span(name)));
    }
    String name = in.name("the name of a function");
    tokens.expect(":");
    RawType type = in.type();
    in.expectDefinitionSign();
    Token host =
        tokens.take(tokens.peek().kind() == Token.Kind.STRING, "the host's name for it, in quotes");
    return new Statement.Foreign(name, type, host.text());
  }

  private List<RawPattern> parameters() {
    List<RawPattern> parameters = new ArrayList<>();
    do {
      parameters.add(in.pattern(false));
    } while (in.atPattern());
    return parameters;
  }

  /** Reads {@code C1; C2; ...}, where a step may be {@code C ~> q.Q}, as one {@code let}. */
  private Raw<Choreography> sequence() {
    return tokens.nested(
        () -> {
          int start = tokens.mark();
          List<Statement> steps = new ArrayList<>();
          while (true) {
            Role sender = namedSender();
            Raw<Choreography> subject = prefixed();
            boolean endsInReceiver = tokens.at("~>");
            Raw<Choreography> step = sends(sender, subject);
            if (endsInReceiver && step instanceof Raw.Send send && tokens.accept(".")) {
              RawPattern pattern = in.pattern(true);
              steps.add(
                  new Statement.Value(
                      new RawPattern.At(send.receiver(), pattern, pattern.span()), step));
              expectSequel();
            } else if (atSequel()) {
              tokens.next();
              steps.add(new Statement.Value(new RawPattern.Wildcard(step.span()), step));
            } else {
              return steps.isEmpty() ? step : new Raw.Let(steps, step, tokens.since(start));
            }
          }
        });
  }

  private boolean atSequel() {
    return in.terminators.isSequence(tokens.peek());
  }

  private void expectSequel() {
    if (tokens.at(";") && !atSequel()) {
      throw ReadErrors.syntax(
          tokens.span(tokens.peek()), "expected a choreography to follow this `;`");
    }
    tokens.take(tokens.at(";"), "`;` and what follows");
  }

  /** Reads the {@code [p]} before a send, if there is one. */
  private @Nullable Role namedSender() {
    return tokens.accept("[") ? tokens.before("]", in.role()) : null;
  }

  private Raw<Choreography> sends(@Nullable Role firstSender, Raw<Choreography> firstSubject) {
    Role sender = firstSender;
    Raw<Choreography> subject = firstSubject;
    while (sender != null || tokens.at("~>")) {
      Span arrow = tokens.span(tokens.take(tokens.at("~>"), "`~>`"));
      subject = new Raw.Send(sender, subject, in.role(), arrow);
      sender = null;
    }
    return subject;
  }

  private Raw<Choreography> prefixed() {
    int start = tokens.mark();
    if (in.atComponentOrInjection()) {
      return in.componentOrInjection(this::prefixed);
    }
    if (tokens.accept("if")) {
      return in.conditional(start, this::sequence);
    }
    if (tokens.accept("let")) {
      return let(start);
    }
    if (tokens.accept("fun")) {
      List<RawPattern> parameters = parameters();
      in.expectArrow();
      return new Raw.Fun(parameters, sequence(), tokens.since(start));
    }
    if (tokens.accept("match")) {
      return in.match(start, Layer.CHOREOGRAPHIES, this::sequence);
    }
    return tokens.peek().isName() && tokens.peek(1).is("[") ? selection(start) : application(start);
  }

  private Raw<Choreography> let(int start) {
    List<Statement> statements = new ArrayList<>();
    Map<String, VariantParser.Tag> outer = in.tags;
    do {
      statements.add(statement());
    } while (tokens.continues(";", "in") && !tokens.accept("in"));
    Raw<Choreography> body = sequence();
    in.tags = outer;
    return new Raw.Let(statements, body, tokens.since(start));
  }

  private Raw<Choreography> selection(int start) {
    Role sender = in.role();
    String label = tokens.between("[", () -> in.name("a label"), "]");
    tokens.expect("~>");
    List<Role> receivers = in.roles();
    Span head = tokens.since(start);
    expectSequel();
    return new Raw.Sync(sender, label, receivers, sequence(), head);
  }

  private Raw<Choreography> application(int start) {
    Raw<Choreography> call = atom();
    while (tokens.peek().isName() || tokens.at("(")) {
      call = new Raw.App(call, atom(), tokens.since(start));
    }
    return call;
  }

  private Raw<Choreography> atom() {
    int start = tokens.mark();
    if (tokens.at("(")) {
      return in.parenthesised(this::sequence, Raw.Unit::new);
    }
    if (in.atLocation()) {
      return new Raw.Done(in.location(), locals.atom(), tokens.since(start));
    }
    if (in.variants.atConstructor()) {
      return in.variants.value(Layer.CHOREOGRAPHIES, this::atom, this::sequence);
    }
    return new Raw.Var<>(in.name("a choreography"), tokens.since(start));
  }
}
