package dev.reduct.cell.parse;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProc.Infix;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.AddressNode;
import dev.reduct.cell.internal.AppNode;
import dev.reduct.cell.internal.BinaryNode;
import dev.reduct.cell.internal.BoolLitNode;
import dev.reduct.cell.internal.CellNode;
import dev.reduct.cell.internal.DefineNode;
import dev.reduct.cell.internal.IfNode;
import dev.reduct.cell.internal.InertNode;
import dev.reduct.cell.internal.IntLitNode;
import dev.reduct.cell.internal.JoinNode;
import dev.reduct.cell.internal.LamNode;
import dev.reduct.cell.internal.Level;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.cell.internal.PassivateNode;
import dev.reduct.cell.internal.ReactionNode;
import dev.reduct.cell.internal.RestrictNode;
import dev.reduct.cell.internal.StringLitNode;
import dev.reduct.cell.internal.TupleNode;
import dev.reduct.cell.internal.UnaryNode;
import dev.reduct.lex.Numerals;
import dev.reduct.lex.OperatorParser;
import dev.reduct.lex.OperatorTable;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads processes, from the loosest form to the tightest. */
final class ProcessParser extends OperatorParser<Object, CellProc> {
  /** {@code or} and {@code and} are sugar for {@code if}, so they have no {@link Infix}. */
  private static final OperatorTable<Object> OPERATORS =
      new OperatorTable<>(
          Stream.concat(Stream.of("or", "and"), Stream.of(Infix.values())), ProcessParser::levelOf);

  private static final Map<String, CellProc.Prefix> PREFIXES =
      Stream.of(CellProc.Prefix.values())
          .collect(Collectors.toUnmodifiableMap(Object::toString, it -> it));

  /** Stands for a phrase with an error. It is a name, since a name may stand anywhere. */
  private static final CellProc HOLE = CellProc.Ref.of(Name.of(CellProc.Ref.class, "hole"));

  /** The most nodes that all uses of abbreviations make. They can double with each line. */
  private static final long MOST_COPIED = Math.min(10_000_000, Sizes.HEAP / 512);

  private record Parameter(CellPattern pattern, Variables variables) {}

  private record Restriction(Name<CellProc.Ref> name, @Nullable CellType type, Span binder) {}

  private final Resumption resumption;
  private final Scope scope;
  private final TypeParser types;
  private final BitSet membranes;
  private long copied;

  ProcessParser(
      Tokens tokens, Resumption resumption, Scope scope, TypeParser types, BitSet membranes) {
    super(tokens, OPERATORS);
    this.resumption = resumption;
    this.scope = scope;
    this.types = types;
    this.membranes = membranes;
  }

  private static Level levelOf(Object operator) {
    if (operator instanceof Infix infix) {
      return Level.of(infix);
    }
    return operator.equals("or") ? Level.DISJUNCTION : Level.CONJUNCTION;
  }

  CellProc process() {
    return tokens.nested(this::parallel);
  }

  private CellProc parallel() {
    int start = tokens.mark();
    List<CellProc> items = new ArrayList<>(2);
    do {
      items.add(item());
    } while (tokens.accept("|"));
    return items.size() == 1 ? items.getFirst() : new ParallelNode(items, tokens.since(start));
  }

  private CellProc item() {
    if (tokens.at("\\")) {
      return lambda();
    } else if (tokens.at("new")) {
      return restriction();
    } else if (tokens.at("let")) {
      return let();
    } else if (tokens.at("if")) {
      return conditional();
    }
    return operations(LOOSEST);
  }

  private CellProc lambda() {
    int start = tokens.next().start();
    List<Parameter> parameters = new ArrayList<>();
    do {
      Variables variables = new Variables();
      parameters.add(new Parameter(patternOrUnit(variables), variables));
      variables.enter(scope);
    } while (types.atPattern());
    tokens.expect(".");
    CellProc result = process();
    for (Parameter parameter : parameters.reversed()) {
      MultiBinder<CellProc, CellProc> body = parameter.variables().leave(scope, result);
      result = new LamNode(parameter.pattern(), body, tokens.since(start));
    }
    return result;
  }

  private CellProc restriction() {
    tokens.next();
    List<Restriction> restrictions = new ArrayList<>();
    do {
      TypeParser.Group group = types.group(name -> {});
      for (Token name : group.names()) {
        restrictions.add(
            new Restriction(scope.enterName(name.text()), group.type(), tokens.span(name)));
      }
      if (tokens.at(".")) {
        Report error = tokens.expected("`,` or `in`").report();
        throw new Rejection(
            error.withHelp("write `new r : int -> {} in P` for `νr. P`, with the type of `r`"));
      }
    } while (tokens.continues(",", "in"));
    CellProc result = process();
    scope.leave(restrictions.size());
    for (Restriction it : restrictions.reversed()) {
      result = new RestrictNode(it.type(), CellProc.SYNTAX.close(it.name(), result), it.binder());
    }
    return result;
  }

  private CellProc let() {
    int start = tokens.next().start();
    Variables variables = new Variables();
    CellPattern pattern = types.pattern(variables, true);
    CellProc bound = tokens.between("=", this::process, "in");
    variables.enter(scope);
    MultiBinder<CellProc, CellProc> body = variables.leave(scope, process());
    Span span = tokens.since(start);
    return new AppNode(new LamNode(pattern, body, span), bound, span);
  }

  private CellProc conditional() {
    int start = tokens.next().start();
    CellProc condition = process();
    tokens.expect("then");
    CellProc thenBranch = process();
    tokens.expect("else");
    return new IfNode(condition, thenBranch, process(), tokens.since(start));
  }

  @Override
  protected CellProc operation(
      Object operator, Token sign, CellProc left, CellProc right, int start) {
    Span span = tokens.since(start);
    if (operator instanceof Infix infix) {
      return new BinaryNode(infix, left, right, span);
    }
    return sign.is("or")
        ? new IfNode(left, new BoolLitNode(true, tokens.span(sign)), right, span)
        : new IfNode(left, right, new BoolLitNode(false, tokens.span(sign)), span);
  }

  @Override
  protected CellProc operand(int level) {
    int start = tokens.mark();
    if (tokens.accept("pass")) {
      CellProc.Ref cell = scope.name("the name of a cell");
      return new PassivateNode(cell, tokens.at("\\") ? lambda() : atom(), tokens.since(start));
    }
    CellProc.Prefix operator = PREFIXES.get(tokens.peek().text());
    if (operator != null && tokens.peek().kind() != Token.Kind.STRING) {
      tokens.next();
      return new UnaryNode(operator, tokens.nested(() -> operand(level)), tokens.since(start));
    }
    CellProc result = atom();
    while (atAtom()) {
      result = new AppNode(result, atom(), tokens.since(start));
    }
    return tokens.at("\\") ? new AppNode(result, lambda(), tokens.since(start)) : result;
  }

  private boolean atAtom() {
    Token token = tokens.peek();
    return switch (token.kind()) {
      case NAME, NUMERAL, STRING -> true;
      case RESERVED -> token.is("true") || token.is("false") || token.is("nil");
      case SYMBOL -> token.is("(") || token.is("{");
      case DECIMAL, INVALID, END -> false;
    };
  }

  private CellProc atom() {
    Token token = tokens.peek();
    if (token.isUpperName()) {
      return abbreviation();
    } else if (token.isName()) {
      return membranes.get(tokens.peek(1).start()) ? cell() : occurrenceOrAddress();
    } else if (token.is("(")) {
      return parenthesised();
    } else if (token.is("{")) {
      return definition();
    }
    boolean isOpen = token.is("\\") || token.is("new") || token.is("let") || token.is("if");
    Span span =
        tokens.span(tokens.take(atAtom(), isOpen ? "an operand in parentheses" : "a process"));
    return switch (token.kind()) {
      case NUMERAL -> new IntLitNode(Numerals.valueOf(token.text()), span);
      case STRING -> new StringLitNode(token.text(), span);
      default -> token.is("nil") ? new InertNode(span) : new BoolLitNode(token.is("true"), span);
    };
  }

  private CellProc occurrenceOrAddress() {
    int start = tokens.mark();
    CellProc target = scope.occurrence("a process");
    Span targetSpan = tokens.since(start);
    if (!tokens.accept(".")) {
      return target;
    }
    scope.asTarget(target, targetSpan, targetSpan);
    return new AddressNode(target, scope.name("the name of a resource"), tokens.since(start));
  }

  private CellProc cell() {
    int start = tokens.mark();
    CellProc.Ref name = scope.name("the name of a cell");
    return new CellNode(name, side("(", ")"), side("[", "]"), tokens.since(start));
  }

  private CellProc side(String opening, String closing) {
    tokens.expect(opening);
    int start = tokens.mark();
    int outer = scope.size();
    try {
      return tokens.before(closing, tokens.at(closing) ? CellProc.Inert.of() : process());
    } catch (Rejection rejection) {
      return skipBracket(start, outer, rejection);
    }
  }

  private CellProc parenthesised() {
    int start = tokens.next().start();
    int inside = tokens.mark();
    int outer = scope.size();
    try {
      List<CellProc> items = tokens.itemsBefore(")", this::process);
      return items.size() == 1 ? items.getFirst() : new TupleNode(items, tokens.since(start));
    } catch (Rejection rejection) {
      return skipBracket(inside, outer, rejection);
    }
  }

  /** Moves past the bracket that closes around an error. */
  private CellProc skipBracket(int inside, int outerScope, Rejection rejection) {
    scope.leave(scope.size() - outerScope);
    resumption.skipPhrase(inside, false, rejection);
    tokens.next();
    return HOLE;
  }

  private CellProc definition() {
    int start = tokens.next().start();
    int outer = scope.size();
    List<CellProc.Reaction> reactions = new ArrayList<>();
    for (boolean more = true; more && !tokens.accept("}"); ) {
      int reactionStart = tokens.mark();
      try {
        reactions.add(reaction());
        more = tokens.continues(";", "}");
      } catch (Rejection rejection) {
        scope.leave(scope.size() - outer);
        resumption.skipPhrase(reactionStart, true, rejection);
        more = tokens.next().is(";");
      }
    }
    return new DefineNode(reactions, tokens.since(start));
  }

  private CellProc.Reaction reaction() {
    int start = tokens.mark();
    Variables variables = new Variables();
    List<CellProc.Join> joins = new ArrayList<>();
    do {
      int joinStart = tokens.mark();
      CellProc.Ref resource = scope.name("the name of a resource");
      joins.add(new JoinNode(resource, patternOrUnit(variables), tokens.since(joinStart)));
    } while (tokens.continues("|", "="));
    variables.enter(scope);
    return new ReactionNode(joins, variables.leave(scope, process()), tokens.since(start));
  }

  private CellPattern patternOrUnit(Variables variables) {
    return types.atPattern() ? types.pattern(variables, false) : CellPattern.Tuple.of(List.of());
  }

  private CellProc abbreviation() {
    Token name = tokens.next();
    Abbreviation abbreviation = scope.abbreviation(name);
    if (abbreviation == null) {
      return HOLE;
    }
    int parameters = abbreviation.parameters().size();
    List<CellProc> arguments = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    boolean takesList =
        parameters > 0
            || (abbreviation.isProcess() && tokens.mark() == name.end() && !tokens.peek(1).is(")"));
    if (takesList && tokens.accept("(") && !tokens.accept(")")) {
      do {
        int start = tokens.mark();
        arguments.add(process());
        places.add(tokens.since(start));
      } while (tokens.continues(",", ")"));
    }
    if (arguments.size() != parameters) {
      resumption.note(ScopeErrors.arity(tokens.span(name), parameters, arguments.size()));
      return HOLE;
    }
    copied += abbreviation.cost();
    if (copied > MOST_COPIED) {
      throw Sizes.tooLarge(tokens.span(name), "the abbreviations expand to too much");
    }
    return abbreviation.expand(arguments, places, scope);
  }
}
