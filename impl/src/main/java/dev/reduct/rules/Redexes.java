package dev.reduct.rules;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Marks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells, from the conclusions of a step relation alone, where no step can be. A form remembers the
 * answer, so a run does not search a large value again at each step.
 */
final class Redexes {
  private static final BitSet EVERY_PART = BitSet.valueOf(new long[] {-1L});

  private final int mark;
  private final IdentityHashMap<Constructor, List<Pattern>> redexes = new IdentityHashMap<>();

  /** For each constructor, the parts through which a congruence goes. */
  private final IdentityHashMap<Constructor, BitSet> holes = new IdentityHashMap<>();

  /** The constructors that a redex may have below its root, and how far below. */
  private final Set<Constructor> inner = Collections.newSetFromMap(new IdentityHashMap<>());

  private int reach;
  private boolean isTotal;

  private Redexes(int mark) {
    this.mark = mark;
    holes.put(Constructor.CONS, EVERY_PART);
    holes.put(Constructor.TUPLE, EVERY_PART);
  }

  static Redexes of(Relation step, Marks marks) {
    Redexes redexes = new Redexes(marks.next());
    redexes.addRules(step, new HashSet<>(List.of(step)));
    return redexes;
  }

  private void addRules(Relation step, Set<Relation> seen) {
    for (Rule rule : step.rules()) {
      Pattern subject = rule.head().get(step.subject());
      Premise congruence = rule.congruence();
      Premise passedOn = rule.passedOn(step);
      if (congruence != null && subject instanceof Pattern.Apply) {
        addHoles(subject, rule, congruence.arguments().get(step.subject()));
      } else if (passedOn != null
          && passedOn.relation().rules().stream().allMatch(it -> it.congruence() == null)) {
        if (seen.add(passedOn.relation())) {
          addRules(passedOn.relation(), seen);
        }
      } else if (subject.root() == null) {
        isTotal = true;
      } else {
        redexes.computeIfAbsent(subject.root(), it -> new ArrayList<>()).add(subject);
        addInner(subject, 0);
      }
    }
  }

  private void addHoles(Pattern subject, Rule rule, Pattern hole) {
    boolean isInPattern = subject.slots().intersects(hole.slots());
    isTotal |=
        !isInPattern
            && rule.premises().stream()
                .anyMatch(it -> it.isDerived() && it.relation().sorts().getLast().item() == null);
    for (Pattern pattern : subject.subpatterns().toList()) {
      if (pattern instanceof Pattern.Apply(Constructor constructor, Pattern[] parts)
          && constructor.isOwn()) {
        for (int i = 0; i < parts.length; i++) {
          if (!isInPattern || parts[i].slots().intersects(hole.slots())) {
            holes.computeIfAbsent(constructor, it -> new BitSet()).set(i);
          }
        }
      }
    }
    // The hole of a list may lie within forms that only a derived premise has.
    for (Premise premise : isInPattern ? List.<Premise>of() : rule.premises()) {
      premise.arguments().stream()
          .flatMap(Pattern::subpatterns)
          .filter(it -> it instanceof Pattern.Apply && it.slots().intersects(hole.slots()))
          .forEach(it -> holes.put(it.root(), (BitSet) EVERY_PART.clone()));
    }
  }

  private void addInner(Pattern pattern, int level) {
    if (level > 0 && pattern.root() != null) {
      inner.add(pattern.root());
      reach = Math.max(reach, level);
    }
    if (pattern instanceof Pattern.Apply apply) {
      Stream.of(apply.parts()).forEach(part -> addInner(part, level + 1));
    }
  }

  /** Returns how many forms above {@code contractum} it may have made into a redex. */
  int reachOf(Node contractum) {
    return contractum instanceof Form form && inner.contains(form.constructor()) ? reach : 0;
  }

  boolean mayBeIn(Node node, Solver solver) {
    if (isTotal || mark == Form.NO_MARK || node.mayHoldPlaceholder()) {
      return true;
    }
    if (!(node instanceof Form form)) {
      return node instanceof BinderNode<?, ?>;
    }
    Boolean known = form.recall(mark);
    return known != null
        ? known
        : form.remember(mark, isRedex(form, solver) || hasRedex(form, solver));
  }

  private boolean isRedex(Form form, Solver solver) {
    for (Pattern redex : redexes.getOrDefault(form.constructor(), List.of())) {
      if (solver.matcher.fits(redex, form)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasRedex(Form form, Solver solver) {
    BitSet parts = holes.get(form.constructor());
    for (int i = 0; parts != null && i < form.size(); i++) {
      Node part = form.part(i);
      if (parts.get(i)
          && (part.isLight()
              ? mayBeIn(part, solver)
              : solver.effort.depth.descend(() -> mayBeIn(part, solver)))) {
        return true;
      }
    }
    return false;
  }
}
