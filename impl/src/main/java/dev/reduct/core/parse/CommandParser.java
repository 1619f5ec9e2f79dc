package dev.reduct.core.parse;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.lex.Recovery;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Imports;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the commands of {@code .f}, and declares their names for the commands that follow. */
final class CommandParser {
  private final ParserState in;
  private final Tokens tokens;
  private final TypeParser types;
  private final TermParser terms;
  private final Resolver resolver;
  private final Imports imports;

  /** What the good commands so far have declared. */
  private Declarations declared;

  private @Nullable Rejection failedImport;

  CommandParser(ParserState in, Resolver resolver, Imports imports) {
    this.in = in;
    this.resolver = resolver;
    this.imports = imports;
    this.tokens = in.tokens;
    this.types = new TypeParser(in);
    this.terms = new TermParser(in);
    this.declared = in.declarations;
  }

  List<Command> commands() {
    List<List<Command>> read =
        new Recovery(tokens, Recovery.SEMICOLON, this::namesDeclaredAt)
            .readAll(() -> atImport() ? imported() : List.of(terminatedCommand()));
    if (failedImport != null) {
      throw failedImport;
    }
    return read.stream().flatMap(List::stream).toList();
  }

  private boolean atImport() {
    return tokens.at("import")
        && !declared.declares("import")
        && tokens.peek(1).kind() == Token.Kind.STRING;
  }

  private List<Command> imported() {
    tokens.next();
    Token path = tokens.next();
    tokens.expectUnlessAtEnd(";");
    try {
      CoreParser parser = new CoreParser(in.language, declared, in.whenVeryDeep);
      Span place = tokens.span(path);
      Source file = Imports.resolve(resolver, place, path.text());
      List<Command> commands = new ArrayList<>();
      imports.follow(place, file, () -> commands.addAll(parser.commands(file, resolver, imports)));
      declared = commands.isEmpty() ? declared : commands.getLast().after();
      return commands;
    } catch (Rejection failure) {
      // Any later name may be one that the file would have declared.
      failedImport = failure;
      while (!tokens.atEnd()) {
        tokens.next();
      }
      return List.of();
    }
  }

  private Command terminatedCommand() {
    in.returnTo(declared);
    int start = tokens.mark();
    try {
      Command command = new Command(command(), tokens.since(start), in.declarations, baseTypes());
      tokens.expectUnlessAtEnd(";");
      declared = command.after();
      return command;
    } catch (Rejection error) {
      // A misspelt abbreviation takes no arguments, so the first of them is unexpected.
      String last = tokens.previous().text();
      Report report = error.report();
      Report guess = in.baseTypes.containsKey(last) ? baseTypes().suggesting(report, last) : report;
      throw new Rejection(guess != report ? guess : ForeignNotation.explain(report, tokens, start));
    }
  }

  private BaseTypes baseTypes() {
    return new BaseTypes(Map.copyOf(in.baseTypes), declared);
  }

  /** Guesses generously, since the command may be broken at any token. */
  private List<String> namesDeclaredAt(Tokens ahead) {
    if (ahead.at("pattern")) {
      return List.of(ahead.peek(1).text());
    }
    if (ahead.at("{") && ahead.peek(1).isUpperName()) {
      return List.of(ahead.peek(1).text(), ahead.peek(3).text());
    }
    Token first = ahead.peek();
    boolean isUse = declared.declares(first.text()) || ParserState.isKeyword(first.text());
    boolean declares = first.isUpperName() || (first.isName() && (!isUse || atDeclarationOfTerm()));
    return declares ? List.of(first.text()) : List.of();
  }

  private Command.Form command() {
    Token first = tokens.peek();
    if (first.is("?")) {
      return query();
    }
    if (first.is("pattern") && atSynonymDefinition()) {
      return synonym();
    }
    if (ParserState.canNameTerm(first) && atDeclarationOfTerm()) {
      return termDeclaration();
    }
    if (first.isUpperName() && atDeclarationOfType()) {
      return typeDeclaration();
    }
    if (in.atPackagePattern() && tokens.peek(5).is("=")) {
      return opening();
    }
    return new Command.Evaluate(terms.term());
  }

  private boolean atSynonymDefinition() {
    return tokens.peek(1).isUpperName() && (in.atKeyword("pattern") || afterNames().is("="));
  }

  private boolean atDeclarationOfTerm() {
    Token second = tokens.peek(1);
    return second.is("=") || second.is(":") || (second.is("/") && endsCommand(tokens.peek(2)));
  }

  private boolean atDeclarationOfType() {
    Token second = tokens.peek(1);
    if (endsCommand(second)) {
      return in.declarations.synonym(tokens.peek().text()) == null;
    }
    return second.is("<:") || afterNames().is("=") || afterNames().is("::");
  }

  private Token afterNames() {
    int distance = 1;
    while (tokens.peek(distance).isName()) {
      distance++;
    }
    return tokens.peek(distance);
  }

  private static boolean endsCommand(Token token) {
    return token.is(";") || token.kind() == Token.Kind.END;
  }

  private Command.Form query() {
    tokens.next();
    Type subtype = types.type();
    tokens.expect("<:");
    return new Command.Ask(subtype, types.type());
  }

  private Command.Form synonym() {
    tokens.next();
    Token name = tokens.next();
    Variables<Term> parameters = new Variables<>(Term.class, tokens, in.locals);
    while (!tokens.accept("=")) {
      parameters.add(tokens.take(tokens.peek().isLowerName(), "a parameter or `=`"));
    }
    Synonym synonym = new Synonym(parameters.bindIn(terms::term), tokens.span(name));
    in.declarations = in.declarations.withSynonym(name.text(), synonym);
    return new Command.DefineSynonym();
  }

  private Command.Form termDeclaration() {
    Token name = tokens.next();
    Command.Form form =
        switch (tokens.next().text()) {
          case "=" -> new Command.Define(name.text(), null, terms.term());
          case ":" -> typedDeclaration(name);
          default -> untypedAssumption(name);
        };
    in.declarations = in.declarations.withGlobal(name.text());
    return form;
  }

  private Command.Form typedDeclaration(Token name) {
    Type type = types.declared();
    if (!tokens.at("=") && !tokens.at("|")) {
      return new Command.Assume(name.text(), type);
    }
    return new Command.Define(name.text(), type, new DefinitionParser(in, terms, name).body(type));
  }

  private Command.Form untypedAssumption(Token name) {
    if (in.language.isTyped()) {
      throw CoreReadErrors.assumedWithoutType(tokens.span(name));
    }
    return new Command.Assume(name.text(), null);
  }

  private Command.Form typeDeclaration() {
    in.requireTypes();
    Token name = in.typeName();
    if (tokens.at("<:") || endsCommand(tokens.peek())) {
      Type bound = types.bound();
      return new Command.DeclareType(declareType(name), bound);
    }
    MultiBinder<Type, Type> definition = types.abbreviation();
    in.declarations = in.declarations.withAbbreviation(name.text(), definition);
    return new Command.Abbreviate(name.text(), definition.arity());
  }

  private Command.Form opening() {
    in.enter(Feature.POLYMORPHISM);
    Token type = in.typeName();
    tokens.expect(",");
    Token name = in.termName();
    tokens.expect("}");
    tokens.expect("=");
    Term term = terms.term();
    in.declarations = in.declarations.withGlobal(name.text());
    return new Command.Open(declareType(type), name.text(), term);
  }

  private Name<Type> declareType(Token name) {
    Name<Type> variable = Name.fresh(Type.class, name.text());
    in.declarations = in.declarations.withTypeVariable(variable);
    return variable;
  }
}
