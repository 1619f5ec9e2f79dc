package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.ClaimReader.Written;
import dev.reduct.core.rules.notation.Metavariables.Use;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads one rule: {@code NAME: premise; ... --- conclusion;}, or {@code NAME: conclusion;}. */
public final class RuleReader {
  private final Tokens in;
  private final SchemaReader read;
  private final Metavariables metavariables;
  private final ClaimReader claimReader;

  private RuleReader(Tokens in) {
    this.in = in;
    this.read = new SchemaReader(in);
    this.metavariables = read.metavariables;
    this.claimReader = new ClaimReader(read);
  }

  /** Reads a text that is one rule. */
  public static Clause rule(Source source) {
    Tokens in = RuleText.tokens(source);
    return in.beforeEnd(rule(in));
  }

  static Clause rule(Tokens in) {
    return new RuleReader(in).clause();
  }

  private Clause clause() {
    RuleText.Hyphenated name = RuleText.hyphenated(in, "the name of a rule");
    in.expect(":");
    List<Written> claims = new ArrayList<>();
    while (!in.at("---") && (claims.isEmpty() || !atNextChange())) {
      claims.add(claimReader.written());
    }
    if (in.at("---") || claims.size() > 1) {
      in.take(in.at("---"), "a line `---` and the conclusion");
      while (in.at("---") || in.at("-")) {
        in.next();
      }
      claims.add(claimReader.written());
    }
    metavariables.requireNoStrayWord();
    metavariables.requireIndicesInLoops();
    claimReader.requireContextsAlike();
    Written conclusion = claims.removeLast();
    Claim.Judgment inferred = inferred(conclusion);
    claims.forEach(premise -> requirePremise(premise.claim(), premise.place(), conclusion.claim()));
    if (conclusion.claim() instanceof Claim.Steps) {
      requireDetermined(claims, conclusion);
    }
    return new Clause(
        name.text(),
        name.place(),
        claims.stream().map(RuleReader::text).toList(),
        text(conclusion),
        claims.stream().map(Written::claim).toList(),
        inferred,
        metavariables.all(),
        Collections.unmodifiableMap(read.forms),
        List.copyOf(read.labels));
  }

  private boolean atNextChange() {
    return in.atEnd() || RulesFile.startsChange(in.peek());
  }

  private Claim.Judgment inferred(Written conclusion) {
    if (!(conclusion.claim() instanceof Claim.Judgment judgment)) {
      throw RuleErrors.malformed(
          conclusion.place(), "a rule concludes `t : T`, `S <: T` or `t --> t'`");
    }
    if (!judgment.context().isEmpty()) {
      throw RuleErrors.malformed(conclusion.place(), "only a premise can change the context");
    }
    if (judgment instanceof Claim.Subtype || conclusion.inputs().isEmpty()) {
      return judgment;
    }
    int subjectEnd = conclusion.inputs().getLast().place().end();
    for (Span place : read.substitutions) {
      if (place.start() >= conclusion.place().start() && place.start() < subjectEnd) {
        throw RuleErrors.malformed(place, "the term that a rule is about cannot be a substitution");
      }
    }
    return judgment;
  }

  private static void requirePremise(Claim premise, Span place, Claim conclusion) {
    if (premise instanceof Claim.ForEach loop) {
      requirePremise(loop.claim(), place, conclusion);
      return;
    }
    boolean isDynamic =
        premise instanceof Claim.Steps
            || premise instanceof Claim.Read
            || premise instanceof Claim.Write;
    boolean isStatic =
        premise instanceof Claim.HasType
            || premise instanceof Claim.Subtype
            || premise instanceof Claim.Assumed
            || premise instanceof Claim.CellType;
    if (conclusion instanceof Claim.Steps ? isStatic : isDynamic) {
      throw RuleErrors.malformed(
          place,
          isStatic
              ? "an evaluation rule cannot ask about types"
              : "only an evaluation rule can ask about steps or the store");
    }
    if (conclusion instanceof Claim.Subtype && premise instanceof Claim.HasType) {
      throw RuleErrors.malformed(place, "a subtyping rule cannot ask for the type of a term");
    }
  }

  /**
   * Requires that a step rule can run forwards: each metavariable must be known before it is used,
   * from the redex or an earlier premise. Only a binder may introduce a new name.
   */
  private void requireDetermined(List<Written> premises, Written conclusion) {
    Set<Integer> known = new HashSet<>(Set.of(-1));
    conclusion.inputs().forEach(use -> known.add(use.slot()));
    for (Written premise : premises) {
      requireKnown(premise.inputs(), known);
      premise.all().forEach(use -> known.add(use.slot()));
    }
    requireKnown(conclusion.all(), known);
  }

  private void requireKnown(List<Use> uses, Set<Integer> known) {
    for (Use use : uses) {
      if (known.add(use.slot()) && !use.isBinder()) {
        throw RuleErrors.undetermined(use.place(), metavariables.all().get(use.slot()).sort());
      }
    }
  }

  /** Returns the claim on one line, without its comments. */
  private static String text(Written claim) {
    String source = claim.place().text();
    if (source.indexOf('\n') < 0 && source.indexOf('\r') < 0 && source.indexOf('/') < 0) {
      return source;
    }
    Tokens tokens = RuleText.tokens(Source.of("<rule>", source));
    StringBuilder text = new StringBuilder();
    for (int end = 0; !tokens.atEnd(); end = tokens.next().end()) {
      text.append(tokens.peek().start() > end ? " " : "").append(tokens.span(tokens.peek()).text());
    }
    return text.toString();
  }
}
