package dev.reduct.core.engine.reduce;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.FoldPatternNode;
import dev.reduct.core.internal.LiteralPatternNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdPatternNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.SuccPatternNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.VarPatternNode;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tries the arms of one {@code case} in order, and each pattern from left to right. */
public final class Matching {
  private enum Verdict {
    MATCHES,
    FAILS,
    BLOCKED
  }

  private final List<Term> bindings = new ArrayList<>();

  /** The way to the blocking part, innermost first: it is written as the recursion returns. */
  private final List<Integer> trail = new ArrayList<>();

  private final Depth depth = new Depth();

  private Matching() {}

  /** Returns what the arms of {@code form} make of {@code subject}, which may be unevaluated. */
  public static Match of(CaseNode form, Term subject) {
    return new Matching().firstArm(form, subject);
  }

  private Match firstArm(CaseNode form, Term subject) {
    for (int i = 0; i < form.arms().size(); i++) {
      Term.Arm arm = form.arms().get(i);
      bindings.clear();
      Verdict verdict = match(arm.pattern(), subject);
      if (verdict == Verdict.MATCHES) {
        return new Match.Found(arm, bindings);
      }
      if (verdict == Verdict.BLOCKED) {
        return new Match.Blocked(trail.reversed());
      }
    }
    // Only a case without arms gets here with an unevaluated subject, which is of an empty type.
    return Order.meets(subject, Demand.HEAD) ? new Match.Failed() : new Match.Blocked(List.of());
  }

  private Verdict match(Pattern pattern, Term term) {
    if (pattern instanceof VarPatternNode) {
      bindings.add(term);
      return Verdict.MATCHES;
    }
    if (!Order.meets(term, Demand.HEAD)) {
      return Verdict.BLOCKED;
    }
    return ((Node) pattern).isLight()
        ? matchHead(pattern, term)
        : depth.descend(() -> matchHead(pattern, term));
  }

  private Verdict matchHead(Pattern pattern, Term term) {
    return switch (pattern) {
      case TagPatternNode p when term instanceof TagNode tag && tag.label().equals(p.label()) ->
          inside(0, p.payload(), tag.payload());
      case RcdPatternNode p when term instanceof RcdNode record ->
          fields(p.fields(), record.fields());
      case FoldPatternNode p when term instanceof FoldNode fold ->
          inside(0, p.content(), fold.operand());
      case SuccPatternNode p when term instanceof SuccNode succ ->
          inside(0, p.predecessor(), succ.operand());
      case SuccPatternNode p when term instanceof NatLitNode n && !n.isZero() ->
          match(p.predecessor(), n.previous());
      case LiteralPatternNode p -> literal(p.value(), term);
      default -> Verdict.FAILS;
    };
  }

  private Verdict fields(Fields<Pattern> patterns, Fields<Term> fields) {
    for (int i = 0; i < patterns.size(); i++) {
      int position = fields.labels().indexOf(patterns.label(i));
      if (position < 0) {
        return Verdict.FAILS;
      }
      Verdict verdict = inside(position, patterns.value(i), fields.value(position));
      if (verdict != Verdict.MATCHES) {
        return verdict;
      }
    }
    return Verdict.MATCHES;
  }

  // Matches a literal. The numeral n looks under at most n unevaluated successors.
  private Verdict literal(Term literal, Term term) {
    Term wanted = literal;
    Term rest = term;
    int successors = 0;
    while (rest instanceof SuccNode succ && wanted instanceof NatLitNode n && !n.isZero()) {
      wanted = n.previous();
      rest = succ.operand();
      successors++;
    }
    if (!Order.meets(rest, Demand.HEAD)) {
      trail.addAll(Collections.nCopies(successors, 0));
      return Verdict.BLOCKED;
    }
    return wanted.equals(rest) ? Verdict.MATCHES : Verdict.FAILS;
  }

  private Verdict inside(int position, Pattern pattern, Term part) {
    Verdict verdict = match(pattern, part);
    if (verdict == Verdict.BLOCKED) {
      trail.add(position);
    }
    return verdict;
  }
}
