package dev.reduct.core.parse;

import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.core.Feature.VARIANTS;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Feature;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.ArrowTypeNode;
import dev.reduct.core.internal.BaseTypeNode;
import dev.reduct.core.internal.BoxTypeNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.NamedTypeNode;
import dev.reduct.core.internal.RcdTypeNode;
import dev.reduct.core.internal.RecTypeNode;
import dev.reduct.core.internal.RefTypeNode;
import dev.reduct.core.internal.SinkTypeNode;
import dev.reduct.core.internal.SomeTypeNode;
import dev.reduct.core.internal.SourceTypeNode;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.core.internal.VariantTypeNode;
import dev.reduct.core.internal.WithTypeNode;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.parse.Declarations.Abbreviation;
import dev.reduct.core.parse.Declarations.TypeVariable;
import dev.reduct.core.scope.Schemes;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the types of {@code .f}. */
final class TypeParser {
  private static final int LONGEST_OPERATOR = 1_000;

  private final ParserState in;
  private final Tokens tokens;
  private final Supplier<Type> anyType = this::arrow;
  private final Map<Integer, Boolean> endsAlone = new HashMap<>();
  private boolean inInferredType;
  private boolean inAbbreviation;
  private int startOfOperatorBody = -1;
  private int startOfScheme = -1;

  TypeParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  Type type() {
    in.requireTypes();
    return tokens.nested(anyType);
  }

  /** Reads a type that may start with {@code All} even where types are inferred. */
  Type scheme() {
    startOfScheme = tokens.mark();
    return type();
  }

  /** Reads the type of a name. Where types are inferred, it holds for all undeclared types. */
  Type declared() {
    Type type = scheme();
    return in.language.infersTypes() ? Schemes.overWrittenNames(type, name -> true) : type;
  }

  /**
   * The annotation of a term.
   *
   * @param isInferred whether a {@code ?} marks it as the checker's
   */
  record Annotation(@Nullable Type type, boolean isInferred) {
    static final Annotation NONE = new Annotation(null, false);
  }

  /** Reads the annotation after {@code sign}, if that comes next. */
  Annotation annotationAfter(String sign) {
    return tokens.accept(sign) ? annotation() : Annotation.NONE;
  }

  /** Reads {@code [T]} or {@code [?T]}, if it comes next. */
  Annotation annotationInBrackets() {
    return tokens.at("[") ? tokens.between("[", this::annotation, "]") : Annotation.NONE;
  }

  private Annotation annotation() {
    inInferredType = tokens.accept("?");
    try {
      return new Annotation(type(), inInferredType);
    } finally {
      inInferredType = false;
    }
  }

  /** Reads what follows the name of an abbreviation: {@code X... = lambda Y. ... T}. */
  MultiBinder<Type, Type> abbreviation() {
    Variables<Type> parameters = new Variables<>(Type.class, tokens, in.locals);
    while (!tokens.accept("=")) {
      parameters.add(in.typeName());
    }
    inAbbreviation = true;
    try {
      return withLackingParameters(operator(parameters));
    } finally {
      inAbbreviation = false;
    }
  }

  /** Reads {@code lambda X. ... T}. If T is an abbreviation, it may lack its last arguments. */
  private MultiBinder<Type, Type> operator(Variables<Type> parameters) {
    int parentheses = 0;
    while (tokens.at("lambda") || (atOperator() && isWholeOperator())) {
      parentheses += tokens.accept("(") ? 1 : 0;
      tokens.expect("lambda");
      parameters.addUnchecked(in.typeName().text());
      tokens.expect(".");
    }
    startOfOperatorBody = tokens.mark();
    MultiBinder<Type, Type> definition = parameters.bindIn(this::type);
    for (int i = 0; i < parentheses; i++) {
      tokens.expect(")");
    }
    return definition;
  }

  /** Makes {@code lambda Y. Pair Nat Y} of {@code Pair Nat}. */
  private static MultiBinder<Type, Type> withLackingParameters(MultiBinder<Type, Type> definition) {
    if (!(MultiBinderNode.of(definition).indexedBody() instanceof Type.Named partial)
        || partial.arguments().size() == partial.definition().arity()) {
      return definition;
    }
    MultiOpened<Type, Type> opened = definition.open();
    List<Name<Type>> parameters = new ArrayList<>(opened.names());
    List<Type> arguments = new ArrayList<>(((Type.Named) opened.body()).arguments());
    List<Name<Type>> all = partial.definition().open().names();
    for (Name<Type> lacking : all.subList(arguments.size(), all.size())) {
      parameters.add(lacking);
      arguments.add(VarTypeNode.free(lacking));
    }
    return MultiBinderNode.closing(
        parameters, new NamedTypeNode(partial.name(), arguments, partial.definition()));
  }

  private boolean atOperator() {
    return tokens.at("(") && tokens.peek(1).is("lambda");
  }

  /** Tells whether the operator in parentheses that starts here has no arguments. */
  private boolean isWholeOperator() {
    if (!endsAlone.containsKey(tokens.mark())) {
      surveyParentheses();
    }
    return endsAlone.getOrDefault(tokens.mark(), true);
  }

  /** Answers for the group that opens here and for all inside it, so nesting takes one pass. */
  private void surveyParentheses() {
    Deque<Integer> open = new ArrayDeque<>();
    int distance = 0;
    do {
      Token token = tokens.peek(distance++);
      if (token.is("(")) {
        open.push(token.start());
        endsAlone.put(token.start(), true);
      } else if (token.is(")")) {
        endsAlone.put(open.pop(), endsOperator(tokens.peek(distance)));
      } else if (endsOperator(token)) {
        return;
      }
    } while (!open.isEmpty());
  }

  private static boolean endsOperator(Token token) {
    return token.is(";") || token.is(")") || token.kind() == Token.Kind.END;
  }

  /** Reads a type in parentheses, or an operator in them and its arguments. */
  private Type parenthesized() {
    boolean isOperatorBody = tokens.mark() == startOfOperatorBody;
    boolean isOperator = atOperator();
    int start = tokens.next().start();
    startOfOperatorBody = tokens.mark();
    Type inner = tokens.before(")", isOperator ? anonymousOperator() : type());
    return inner instanceof Type.Named partial
        ? instance(partial, tokens.since(start), isOperatorBody, true)
        : inner;
  }

  /** Reads {@code lambda X. T} as an abbreviation whose name is the operator itself. */
  private Type anonymousOperator() {
    int start = tokens.mark();
    MultiBinder<Type, Type> written = operator(new Variables<>(Type.class, tokens, in.locals));
    if (!isClosed(written)) {
      throw CoreReadErrors.typeOperator(tokens.since(start));
    }
    MultiBinder<Type, Type> definition = withLackingParameters(written);
    String lambdas =
        definition.hints().stream().map(x -> "lambda " + x + ". ").collect(Collectors.joining());
    String body = Style.LIBRARY.abridgedTo(LONGEST_OPERATOR).text(definition.open().body());
    return new NamedTypeNode("(" + lambdas + body + ")", List.of(), definition);
  }

  /** An operator prints as it was written, so no variable in it may be one that is replaced. */
  private boolean isClosed(MultiBinder<Type, Type> operator) {
    Predicate<Name<?>> isReplaced =
        name -> name.isFresh() ? in.generalised.contains(name) : in.language.infersTypes();
    return ((Node) operator).isLocallyClosed()
        && operator.open().body().freeNames().stream().noneMatch(isReplaced);
  }

  /** Reads {@code [T]}. */
  Type bracketed() {
    return tokens.between("[", this::type, "]");
  }

  /** Reads {@code <: T}, if it is there; the default bound is {@code Top}. */
  Type bound() {
    if (!tokens.at("<:")) {
      return CommonTypes.TOP;
    }
    in.require(POLYMORPHISM);
    in.enter(SUBTYPING);
    return type();
  }

  private Type arrow() {
    Type parameter = with();
    return tokens.accept("->") ? new ArrowTypeNode(parameter, type()) : parameter;
  }

  private Type with() {
    Type left = applied();
    return tokens.accept("&") ? new WithTypeNode(left, tokens.nested(this::with)) : left;
  }

  private Type applied() {
    return switch (in.keyword()) {
      case "All" -> universal();
      case "Rec" -> recursive();
      case "Ref" -> new RefTypeNode(operand(REFERENCES));
      case "Source" -> new SourceTypeNode(operandOfView());
      case "Sink" -> new SinkTypeNode(operandOfView());
      case "Box" -> new BoxTypeNode(operand(QUOTATION));
      case "(" -> parenthesized();
      case "" -> named(true);
      default -> atom();
    };
  }

  private Type universal() {
    if (!in.language.infersTypes()) {
      in.require(POLYMORPHISM);
    } else if (tokens.mark() != startOfScheme && !inInferredType) {
      throw CoreReadErrors.misplacedScheme(tokens.span(tokens.peek()));
    }
    tokens.next();
    Token variable = in.typeName();
    Type bound = bound();
    tokens.expect(".");
    startOfScheme = tokens.mark();
    return new AllTypeNode(bound, under(variable));
  }

  private Type recursive() {
    in.enter(RECURSIVE_TYPES);
    Token variable = in.typeName();
    tokens.expect(".");
    return new RecTypeNode(under(variable));
  }

  private Binder<Type, Type> under(Token variable) {
    return Variables.bind(Type.class, variable.text(), in.locals, this::type);
  }

  private Type operandOfView() {
    in.require(SUBTYPING);
    return operand(REFERENCES);
  }

  private Type operand(Feature feature) {
    in.enter(feature);
    return atom();
  }

  private Type atom() {
    return switch (in.keyword()) {
      case "Top" -> constant(SUBTYPING, CommonTypes.TOP);
      // An exception has type Bot in every language.
      case "Bot" ->
          inInferredType ? constant(CommonTypes.BOT) : constant(SUBTYPING, CommonTypes.BOT);
      case "Nat" -> constant(NUMBERS, CommonTypes.NAT);
      case "Bool" -> constant(CommonTypes.BOOL);
      case "Unit" -> constant(CommonTypes.UNIT);
      case "String" -> constant(CommonTypes.STRING);
      case "Float" -> constant(CommonTypes.FLOAT);
      case "(" -> tokens.between("(", this::type, ")");
      case "{" -> recordOrExistential();
      case "<" -> variant();
      case "lambda" -> throw CoreReadErrors.typeOperator(tokens.span(tokens.peek()));
      case "All", "Rec", "Ref", "Source", "Sink", "Box" ->
          throw tokens.expected("a type in parentheses");
      case "" -> named(false);
      default -> throw tokens.expected("a type");
    };
  }

  private Type constant(Feature feature, Type type) {
    in.require(feature);
    return constant(type);
  }

  private Type constant(Type type) {
    tokens.next();
    return type;
  }

  private Type variant() {
    in.enter(VARIANTS);
    return new VariantTypeNode(in.fields(":", ">", this::type));
  }

  private Type recordOrExistential() {
    Token brace = tokens.next();
    if (!in.atKeyword("Some") || in.labelAhead(0, ":")) {
      in.require(RECORDS, brace);
      return new RcdTypeNode(in.fields(":", "}", this::type));
    }
    in.enter(POLYMORPHISM);
    Token variable = in.typeName();
    Type bound = bound();
    tokens.expect(",");
    Type existential = new SomeTypeNode(bound, under(variable));
    tokens.expect("}");
    return existential;
  }

  private Type named(boolean takesArguments) {
    if (!tokens.peek().isUpperName()) {
      throw ReadErrors.suggesting(
          tokens.expected("a type"), tokens.peek(), in.declarations.typeNames());
    }
    Token name = tokens.next();
    int index = in.locals.indexOf(name.text());
    if (index != Locals.UNBOUND) {
      return VarTypeNode.bound(index);
    }
    return switch (in.declarations.type(name.text())) {
      case TypeVariable variable -> VarTypeNode.free(variable.name());
      case Abbreviation abbreviation ->
          instance(
              new NamedTypeNode(name.text(), List.of(), abbreviation.definition()),
              tokens.span(name),
              name.start() == startOfOperatorBody,
              takesArguments);
      case null -> undeclared(name.text());
    };
  }

  private Type undeclared(String name) {
    boolean isUnknown = in.language.infersTypes() && !inAbbreviation;
    if (!isUnknown) {
      in.baseTypes.putIfAbsent(name, tokens.span(tokens.previous()));
    }
    return isUnknown || in.allowsFreeNames
        ? VarTypeNode.free(Name.of(Type.class, name))
        : new BaseTypeNode(name);
  }

  /**
   * Reads the arguments that {@code partial} lacks. Only the body of an operator may still lack
   * some.
   */
  private Type instance(
      Type.Named partial, Span place, boolean isOperatorBody, boolean takesArguments) {
    int arity = partial.definition().arity();
    List<Type> arguments = new ArrayList<>(partial.arguments());
    while (arguments.size() < arity && takesArguments && atAtom()) {
      arguments.add(atom());
    }
    boolean mayLack = isOperatorBody && endsOperator(tokens.peek());
    if (arguments.size() < arity && !mayLack) {
      throw CoreReadErrors.tooFewArguments(place, arity, arguments.size());
    }
    return new NamedTypeNode(partial.name(), arguments, partial.definition());
  }

  private boolean atAtom() {
    return switch (in.keyword()) {
      case "(", "{", "<", "Top", "Bot" -> true;
      default -> tokens.peek().isUpperName();
    };
  }
}
