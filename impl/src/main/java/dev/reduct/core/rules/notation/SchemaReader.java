package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.Schema.Entry;
import dev.reduct.core.rules.notation.Schema.Form;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the readers of the terms and the types of one rule share: labels, rows and binders. */
final class SchemaReader {
  final Tokens in;
  final Metavariables metavariables;

  /** Where the rule first writes each constructor. */
  final Map<Head, Span> forms = new EnumMap<>(Head.class);

  /** The labels that the rule spells out. */
  final Set<String> labels = new LinkedHashSet<>();

  /** Where the rule substitutes. */
  final List<Span> substitutions = new ArrayList<>();

  SchemaReader(Tokens in) {
    this.in = in;
    this.metavariables = new Metavariables(in);
  }

  /** Moves past the current token, which writes {@code head}. */
  Head take(Head head) {
    forms.putIfAbsent(head, in.span(in.next()));
    return head;
  }

  /** Reads a numeral or a string, which is that very label, or else a metavariable. */
  Schema label() {
    Token.Kind kind = in.peek().kind();
    return kind == Token.Kind.NUMERAL || kind == Token.Kind.STRING
        ? spelled(in.next().text())
        : metavariables.read(Kind.LABEL);
  }

  /** Reads a row after its opening bracket. */
  Schema row(Head head, String sign, String closing, Supplier<Schema> member) {
    List<Entry> entries = new ArrayList<>();
    if (in.accept(closing)) {
      return new Schema.Listed(head, entries);
    }
    int firstUse = metavariables.uses().size();
    do {
      Span place = in.span(in.peek());
      Schema label =
          in.peek(1).is(sign) ? labelBefore(sign) : spelled(Integer.toString(entries.size() + 1));
      add(entries, new Entry(label, member.get()), place);
      if (entries.size() == 1 && in.at("for")) {
        Schema family =
            family(
                head,
                entries.getFirst(),
                firstUse,
                () -> in.accept("with") ? new Entry(labelBefore(sign), member.get()) : null);
        in.expect(closing);
        return family;
      }
    } while (in.continues(",", closing));
    return new Schema.Listed(head, List.copyOf(entries));
  }

  static void add(List<Entry> entries, Entry entry, Span place) {
    if (entries.stream().anyMatch(it -> it.label().equals(entry.label()))) {
      throw RuleErrors.duplicateLabel(place);
    }
    entries.add(entry);
  }

  /** Reads {@code for l in L}, after the entry that it repeats. */
  Schema family(Head head, Entry entry, int firstUse, Supplier<@Nullable Entry> except) {
    in.expect("for");
    Span place = in.span(in.peek());
    Meta index = metavariables.read(Kind.LABEL);
    if (!index.equals(entry.label())) {
      throw RuleErrors.malformed(place, "`for` must run over the label of the field before it");
    }
    metavariables.bindIndex(index, firstUse);
    in.expect("in");
    return new Schema.Family(
        head, index, metavariables.read(Kind.LABELS), entry.member(), except.get());
  }

  boolean atSubstitution() {
    return substitutedName() != null;
  }

  boolean atTypeSubstitution() {
    Token name = substitutedName();
    return name != null && name.isUpperName();
  }

  /** Tells whether the substitution that starts here is {@code [t/x]}, with its name last. */
  boolean atNameLast() {
    return !in.peek(2).is(":=") && !in.peek(2).is("|->");
  }

  /** Reads {@code [x := t] body}, {@code [x |-> t] body} or {@code [t/x] body}. */
  Schema substitution(Supplier<Schema> replacement, Supplier<Schema> body) {
    Kind sort = atTypeSubstitution() ? Kind.TYPE_VARIABLE : Kind.VARIABLE;
    boolean isNameLast = atNameLast();
    substitutions.add(in.span(in.next()));
    Schema first = isNameLast ? in.before("/", replacement.get()) : null;
    Meta variable = metavariables.read(sort);
    Schema put = first != null ? first : after(in.at(":=") ? ":=" : "|->", replacement);
    return new Schema.Substituted(variable, put, after("]", body));
  }

  private @Nullable Token substitutedName() {
    if (!in.at("[")) {
      return null;
    }
    if (!atNameLast()) {
      return in.peek(1);
    }
    int closing = RuleText.closingBracket(in);
    return closing > 3 && in.peek(closing - 2).is("/") ? in.peek(closing - 1) : null;
  }

  /** Reads {@code sign}, and then what the {@code names} are bound in. */
  Schema scope(String sign, Supplier<Schema> body, Meta... names) {
    in.expect(sign);
    Schema scope = body.get();
    for (Meta name : List.of(names).reversed()) {
      scope = Form.of(Head.BIND, name, scope);
    }
    return scope;
  }

  /** Reads {@code sign}, and then {@code part}. */
  Schema after(String sign, Supplier<Schema> part) {
    in.expect(sign);
    return part.get();
  }

  Schema spelled(String label) {
    labels.add(label);
    return Form.literal(Head.LABEL, label);
  }

  private Schema labelBefore(String sign) {
    return in.before(sign, label());
  }
}
