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
import dev.reduct.binding.Name;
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
import dev.reduct.core.parse.Declarations.Abbreviation;
import dev.reduct.core.parse.Declarations.TypeVariable;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the types of {@code .f}. */
final class TypeParser {
  private final ParserState in;
  private final Tokens tokens;
  private final Supplier<Type> anyType = this::arrow;
  private boolean inInferredType;

  TypeParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  Type type() {
    in.requireTypes();
    return tokens.nested(anyType);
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
      case "" -> named(true);
      default -> atom();
    };
  }

  private Type universal() {
    in.enter(POLYMORPHISM);
    Token variable = in.typeName();
    Type bound = bound();
    tokens.expect(".");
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
      case Abbreviation abbreviation -> instance(name, abbreviation.definition(), takesArguments);
      case null -> undeclared(name.text());
    };
  }

  private Type undeclared(String name) {
    in.baseTypes.putIfAbsent(name, tokens.span(tokens.previous()));
    return in.allowsFreeNames
        ? VarTypeNode.free(Name.of(Type.class, name))
        : new BaseTypeNode(name);
  }

  private Type instance(Token name, MultiBinder<Type, Type> definition, boolean takesArguments) {
    Type[] arguments = new Type[definition.arity()];
    for (int i = 0; i < arguments.length; i++) {
      if (!takesArguments || !atAtom()) {
        throw CoreReadErrors.tooFewArguments(tokens.span(name), arguments.length, i);
      }
      arguments[i] = atom();
    }
    return new NamedTypeNode(name.text(), List.of(arguments), definition);
  }

  private boolean atAtom() {
    return switch (in.keyword()) {
      case "(", "{", "<", "Top", "Bot" -> true;
      default -> tokens.peek().isUpperName();
    };
  }
}
