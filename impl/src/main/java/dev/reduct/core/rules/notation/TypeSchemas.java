package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.Schema.Form;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the types of a rule. */
final class TypeSchemas {
  private static final Map<String, Head> CONSTANTS =
      Map.ofEntries(
          Map.entry("Top", Head.TOP),
          Map.entry("Bot", Head.BOT),
          Map.entry("Bool", Head.BOOL),
          Map.entry("Nat", Head.NAT),
          Map.entry("Unit", Head.UNIT_TYPE),
          Map.entry("String", Head.STRING_TYPE),
          Map.entry("Float", Head.FLOAT_TYPE));
  private static final Map<String, Head> PREFIXES =
      Map.of("Ref", Head.REF_TYPE, "Source", Head.SOURCE, "Sink", Head.SINK, "Box", Head.BOX_TYPE);

  private final SchemaReader read;
  private final Tokens in;

  TypeSchemas(SchemaReader read) {
    this.read = read;
    this.in = read.in;
  }

  Schema type() {
    if (in.at("All")) {
      return quantified(read.take(Head.ALL), ".");
    }
    if (in.at("Rec") || in.at("mu")) {
      return Form.of(read.take(Head.REC), read.scope(".", this::type, binder()));
    }
    Schema left = lazyPair();
    boolean isFunction = in.at("->") && !RuleText.isStepArrow(in, in.peek());
    return isFunction ? Form.of(read.take(Head.ARROW), left, type()) : left;
  }

  /** Tells whether the next token is a word with which only a type can start. */
  boolean atWord() {
    return in.peek().isUpperName()
        || wordIn(CONSTANTS) != null
        || wordIn(PREFIXES) != null
        || in.at("All")
        || in.at("Rec")
        || in.at("mu");
  }

  Meta binder() {
    return read.metavariables.readBinder(Kind.TYPE_VARIABLE);
  }

  /** Reads {@code <: T}. With no bound written, it is {@code Top}. */
  Schema bound() {
    return in.accept("<:") ? type() : Form.of(Head.TOP);
  }

  private Schema quantified(Head head, String sign) {
    Meta name = binder();
    return Form.of(head, bound(), read.scope(sign, this::type, name));
  }

  private Schema lazyPair() {
    Head prefix = wordIn(PREFIXES);
    Schema left = prefix == null ? atom() : Form.of(read.take(prefix), atom());
    return in.at("&") ? Form.of(read.take(Head.WITH), left, lazyPair()) : left;
  }

  private Schema atom() {
    Head constant = wordIn(CONSTANTS);
    if (constant != null) {
      return Form.of(read.take(constant));
    }
    if (read.atTypeSubstitution()) {
      return read.substitution(this::type, this::atom);
    }
    if (in.accept("(")) {
      return in.before(")", type());
    }
    if (in.at("{") && in.peek(1).is("Some")) {
      in.next();
      return in.before("}", quantified(read.take(Head.SOME), ","));
    }
    if (in.at("{")) {
      return read.row(read.take(Head.RECORD_TYPE), ":", "}", this::type);
    }
    if (in.at("<")) {
      return read.row(read.take(Head.VARIANT_TYPE), ":", ">", this::type);
    }
    return read.metavariables.read(Kind.TYPE);
  }

  private @Nullable Head wordIn(Map<String, Head> words) {
    return in.peek().kind() == Token.Kind.STRING ? null : words.get(in.peek().text());
  }
}
