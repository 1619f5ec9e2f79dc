package dev.reduct.core.rules.notation;

import dev.reduct.core.Operator;
import dev.reduct.core.rules.notation.Schema.Entry;
import dev.reduct.core.rules.notation.Schema.Form;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the terms of a rule. They are those of programs, but operators do not chain. */
final class TermSchemas {
  private static final Map<String, Head> CONSTANTS =
      Map.ofEntries(
          Map.entry("true", Head.TRUE),
          Map.entry("false", Head.FALSE),
          Map.entry("unit", Head.UNIT),
          Map.entry("error", Head.FAIL),
          Map.entry("fail", Head.FAIL));
  private static final Map<String, Head> PREFIXES =
      Map.ofEntries(
          Map.entry("succ", Head.SUCC),
          Map.entry("pred", Head.PRED),
          Map.entry("iszero", Head.IS_ZERO),
          Map.entry("fix", Head.FIX),
          Map.entry("raise", Head.RAISE),
          Map.entry("box", Head.BOX),
          Map.entry("ref", Head.REF),
          Map.entry("!", Head.DEREF));

  private final SchemaReader read;
  private final TypeSchemas types;
  private final Tokens in;

  TermSchemas(SchemaReader read, TypeSchemas types) {
    this.read = read;
    this.types = types;
    this.in = read.in;
  }

  Schema term() {
    return switch (word()) {
      case "lambda" -> in.peek(1).isUpperName() ? typeAbstraction() : abstraction();
      case "if" ->
          Form.of(
              read.take(Head.IF),
              term(),
              read.after("then", this::term),
              read.after("else", this::term));
      case "let" -> let();
      case "case" -> Form.of(read.take(Head.CASE), in.before("of", term()), arms());
      case "rec" -> recursor();
      case "try" -> handler();
      default -> {
        Schema left = operation();
        yield in.at(":=") ? Form.of(read.take(Head.ASSIGN), left, term()) : left;
      }
    };
  }

  private Schema abstraction() {
    read.take(Head.LAM);
    Meta name = binder();
    Schema annotation = in.accept(":") ? types.type() : new Schema.Omitted();
    return Form.of(Head.LAM, annotation, read.scope(".", this::term, name));
  }

  private Schema typeAbstraction() {
    read.take(Head.TYPE_LAM);
    Meta name = types.binder();
    return Form.of(Head.TYPE_LAM, types.bound(), read.scope(".", this::term, name));
  }

  private Schema let() {
    Head head =
        read.take(
            in.peek(1).is("{") ? Head.UNPACK : in.peek(1).is("box") ? Head.LET_BOX : Head.LET);
    Meta[] names;
    if (head == Head.UNPACK) {
      in.expect("{");
      Meta type = types.binder();
      in.expect(",");
      names = new Meta[] {type, binder()};
      in.expect("}");
    } else {
      in.accept("box");
      names = new Meta[] {binder()};
    }
    return Form.of(head, read.after("=", this::term), read.scope("in", this::term, names));
  }

  private Schema arms() {
    if (in.peek().isName()) {
      return read.metavariables.read(Kind.ARMS);
    }
    List<Entry> arms = new ArrayList<>();
    int firstUse = read.metavariables.uses().size();
    while (in.at("<")) {
      read.take(Head.ARMS);
      Span place = in.span(in.peek());
      Schema label = in.before("=", read.label());
      Meta name = binder();
      in.expect(">");
      SchemaReader.add(arms, new Entry(label, read.scope("==>", this::term, name)), place);
      if (arms.size() == 1 && in.at("for")) {
        return read.family(Head.ARMS, arms.getFirst(), firstUse, () -> null);
      }
      if (!in.at("|") || !in.peek(1).is("<")) {
        break;
      }
      in.next();
    }
    return new Schema.Listed(Head.ARMS, List.copyOf(arms));
  }

  private Schema recursor() {
    read.take(Head.NAT_REC);
    Schema subject = in.before("of", term());
    in.take(in.peek().kind() == Token.Kind.NUMERAL && in.peek().text().equals("0"), "`0`");
    Schema zero = read.after("==>", this::term);
    in.expect("|");
    in.expect("succ");
    Meta predecessor = binder();
    in.expect("with");
    return Form.of(
        Head.NAT_REC, subject, zero, read.scope("==>", this::term, predecessor, binder()));
  }

  private Schema handler() {
    in.next();
    Schema body = term();
    if (!in.at("catch") && !in.at("with")) {
      throw in.expected("`with` or `catch`");
    }
    return Form.of(read.take(in.at("with") ? Head.TRY : Head.CATCH), body, term());
  }

  private Schema operation() {
    Schema left = application();
    if (atOperatorName()) {
      read.forms.putIfAbsent(Head.PRIM, in.span(in.peek()));
      return Form.of(Head.PRIM, left, read.metavariables.read(Kind.OPERATOR), application());
    }
    for (Operator operator : Operator.values()) {
      if (in.peek().kind() == Token.Kind.SYMBOL && in.at(operator.toString())) {
        return Form.of(
            read.take(Head.PRIM), left, Form.literal(Head.OPERATOR, operator), application());
      }
    }
    return left;
  }

  private Schema application() {
    Token first = in.peek();
    Schema function = prefixed();
    while (true) {
      if (in.at("[") && !read.atSubstitution()) {
        function = Form.of(read.take(Head.TYPE_APP), function, in.before("]", types.type()));
      } else if (atOperand()) {
        if (function instanceof Meta) {
          read.metavariables.requireNoForm(first);
        }
        read.forms.putIfAbsent(Head.APP, in.span(in.peek()));
        function = Form.of(Head.APP, function, operand());
      } else {
        return function;
      }
    }
  }

  private Schema prefixed() {
    Head prefix = PREFIXES.get(word());
    if (prefix != null) {
      read.take(prefix);
      return Form.of(prefix, prefix == Head.FIX && in.at("lambda") ? term() : operand());
    }
    if (in.at("fold") || in.at("unfold")) {
      Head head = read.take(in.at("fold") ? Head.FOLD : Head.UNFOLD);
      Schema annotation =
          !read.atSubstitution() && in.accept("[")
              ? in.before("]", types.type())
              : new Schema.Omitted();
      return Form.of(head, annotation, operand());
    }
    if (in.at("timesfloat")) {
      return Form.of(
          read.take(Head.PRIM),
          operand(),
          Form.literal(Head.OPERATOR, Operator.TIMES_FLOAT),
          operand());
    }
    return operand();
  }

  private Schema operand() {
    Schema operand = atom();
    while (in.at(".")) {
      read.take(Head.PROJ);
      if (in.peek().kind() == Token.Kind.DECIMAL && in.peek().text().matches("\\d+\\.\\d+")) {
        // To the lexer, the two labels of `t.1.2` are one number.
        for (String label : in.next().text().split("\\.", -1)) {
          operand = Form.of(Head.PROJ, operand, read.spelled(label));
        }
      } else {
        operand = Form.of(Head.PROJ, operand, read.label());
      }
    }
    return in.at("as") ? Form.of(read.take(Head.ASCRIBE), operand, types.type()) : operand;
  }

  private Schema atom() {
    Head constant = CONSTANTS.get(word());
    if (constant != null) {
      return Form.of(read.take(constant));
    }
    if (read.atSubstitution()) {
      return substitution();
    }
    return switch (word()) {
      case "(" -> read.after("(", this::sequence);
      case "{" ->
          in.peek(1).is("*") ? pack() : read.row(read.take(Head.RECORD), "=", "}", this::term);
      case "{|" ->
          Form.of(read.take(Head.LAZY_PAIR), in.before(",", term()), in.before("|}", term()));
      case "<" -> tag();
      case "inert" -> Form.of(read.take(Head.INERT), in.between("[", types::type, "]"));
      default -> literalOrMetavariable();
    };
  }

  private Schema substitution() {
    if (read.atTypeSubstitution()) {
      return read.substitution(types::type, this::atom);
    }
    // The slash of `[t/x]` is no division.
    return read.substitution(read.atNameLast() ? this::application : this::term, this::atom);
  }

  private Schema literalOrMetavariable() {
    Token token = in.peek();
    return switch (token.kind()) {
      case NUMERAL -> Form.literal(read.take(Head.NUMERAL), new BigInteger(token.text()));
      case DECIMAL -> Form.literal(read.take(Head.FLOAT), Double.valueOf(token.text()));
      case STRING -> Form.literal(read.take(Head.STRING), token.text());
      default -> {
        if (!token.isName() || atOperatorName()) {
          throw in.expected("a term");
        }
        Kind sort = Metavariables.sortOfTerm(token);
        if (sort.head() != null) {
          read.forms.putIfAbsent(sort.head(), in.span(token));
        }
        yield read.metavariables.read(sort);
      }
    };
  }

  private Schema sequence() {
    Schema first = term();
    if (in.at(";")) {
      return Form.of(read.take(Head.SEQ), first, sequence());
    }
    in.expect(")");
    return first;
  }

  private Schema pack() {
    in.next();
    return Form.of(
        read.take(Head.PACK),
        in.before(",", types.type()),
        in.before("}", term()),
        read.after("as", types::type));
  }

  private Schema tag() {
    read.take(Head.TAG);
    Schema label = in.before("=", read.label());
    Schema payload = in.before(">", term());
    return in.at("as")
        ? Form.of(read.take(Head.TAG_AS), label, payload, types.type())
        : Form.of(Head.TAG, label, payload);
  }

  private Meta binder() {
    return read.metavariables.readBinder(Kind.VARIABLE);
  }

  private boolean atOperand() {
    return switch (in.peek().kind()) {
      case NAME -> !atOperatorName();
      case NUMERAL, DECIMAL, STRING -> true;
      default ->
          CONSTANTS.containsKey(word())
              || Set.of("(", "{", "{|", "inert").contains(word())
              || read.atSubstitution()
              || (in.at("<") && in.peek(2).is("="));
    };
  }

  private boolean atOperatorName() {
    return in.peek().isName() && Metavariables.sortOfTerm(in.peek()) == Kind.OPERATOR;
  }

  private String word() {
    return in.peek().kind() == Token.Kind.STRING ? "" : in.peek().text();
  }
}
