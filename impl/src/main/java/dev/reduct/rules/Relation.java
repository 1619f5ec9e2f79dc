package dev.reduct.rules;

import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Marks;
import dev.reduct.signature.Sort;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A judgment, a formula, or a function with its result as a last argument. It gets its rules or its
 * primitive while a definition is read, and is then {@linkplain #seal sealed}.
 */
public final class Relation {
  public enum Kind {
    /** Its rules appear in derivations. */
    JUDGMENT,
    /** Its rules do not, though their premises do. */
    CONDITION,
    /** It takes the first clause that applies. */
    FUNCTION,
    /** It recurses over lists or a context, and can start from any of its drivers. */
    TRAVERSAL
  }

  /** A set of arguments is a mask in an int. */
  public static final int MOST_ARGUMENTS = Integer.SIZE - 2;

  private final Kind kind;
  private final List<Sort> sorts;
  private final @Nullable Constructor form;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Integer, Mode> plans = new ConcurrentHashMap<>();

  /** A cache. A mode is immutable, so a race only repeats a lookup. */
  private @Nullable Mode lastMode;

  private @Nullable Primitive primitive;
  private boolean takesOpenings;
  private @Nullable Report lack;
  private List<Integer> modes = List.of();
  private int drivers;
  private int subject = -1;
  private boolean isStep;
  private boolean isCircular;
  private boolean isTransitive;
  private int mark = Form.NO_MARK;
  private @Nullable Redexes redexes;

  /** Makes a relation that is written with {@code form}, if users write it. */
  public Relation(Kind kind, List<Sort> sorts, @Nullable Constructor form) {
    this.kind = kind;
    this.sorts = sorts;
    this.form = form;
  }

  public static Relation of(Primitive primitive, List<Sort> sorts) {
    Relation relation = new Relation(Kind.CONDITION, sorts, null);
    relation.define(primitive);
    return relation;
  }

  static boolean has(int mask, int argument) {
    return ((mask >>> argument) & 1) != 0;
  }

  public void add(Rule rule) {
    rules.add(rule);
  }

  public void define(Primitive meaning) {
    primitive = meaning;
    modes = meaning.modes();
  }

  /** Lets the primitive have the bodies of binders before they are opened. */
  public void takeOpenings() {
    takesOpenings = true;
  }

  /** Says why this has no meaning, unless Java gives it one. */
  public void setLack(Report reason) {
    lack = reason;
  }

  /** Says which arguments a traversal can start from, and which sets of them make it finite. */
  public void setDrivers(int mask, List<Integer> enough) {
    drivers = mask;
    modes = enough;
  }

  /** Says that this goes from a state to the next, whose subject is the argument given. */
  public void setStep(int argument) {
    isStep = true;
    subject = argument;
  }

  /** Says which argument selects the rule, where counting could mislead. */
  public void setSubject(int argument) {
    subject = argument;
  }

  /** Finds the subjects and the modes of relations that have all their rules. */
  public static void seal(List<Relation> relations, Marks marks) {
    relations.forEach(it -> it.findSubject());
    for (Relation relation : relations) {
      relation.isCircular = relation.rules.stream().anyMatch(it -> it.isCircular(relation));
      relation.isTransitive = relation.rules.stream().anyMatch(it -> it.isTransitivity(relation));
      if (relation.kind == Kind.JUDGMENT && relation.sorts.size() == 1) {
        relation.mark = marks.next();
      }
    }
  }

  /** Lets calls skip the parts of a state that no rule can step. */
  public void findRedexes(Marks marks) {
    redexes = Redexes.of(this, marks);
  }

  /** The subject is the argument whose form most rules look at. */
  private void findSubject() {
    int inputs = sorts.size() - (kind == Kind.FUNCTION ? 1 : 0);
    if (primitive != null || kind == Kind.TRAVERSAL) {
      return;
    }
    if (kind == Kind.FUNCTION || lack != null || inputs == 0) {
      modes = List.of((1 << inputs) - 1);
    }
    long most = subject < 0 ? -1 : Long.MAX_VALUE;
    for (int i = 0; i < inputs; i++) {
      int argument = i;
      long looks =
          rules.stream()
              .filter(
                  it ->
                      !(it.head().get(argument) instanceof Pattern.Variable variable)
                          || variable.isTested())
              .count();
      // Where no rule looks at anything, a context is the least likely.
      long score = 2 * looks + (sorts.get(i).empty() == null ? 1 : 0);
      if (score > most) {
        most = score;
        subject = i;
      }
    }
    if (modes.isEmpty()) {
      drivers = kind == Kind.JUDGMENT ? 1 << subject : 0;
      modes = List.of((1 << subject) | contextsBefore(subject));
    }
  }

  private int contextsBefore(int argument) {
    return IntStream.range(0, argument).filter(this::isContext).map(i -> 1 << i).sum();
  }

  boolean isContext(int argument) {
    return argument < subject && sorts.get(argument).empty() != null;
  }

  /** Tells whether the subject of {@code callee} may hold one of this judgment, or this is none. */
  boolean mayRecurThrough(Relation callee) {
    return kind != Kind.JUDGMENT
        || subject < 0
        || (callee.subject >= 0
            && callee.sorts.get(callee.subject).family().reaches(sorts.get(subject)));
  }

  /** Tells whether no argument that selects a rule may hold another of its sort. */
  boolean isFlat() {
    for (int rest = drivers; rest != 0; rest &= rest - 1) {
      if (sorts.get(Integer.numberOfTrailingZeros(rest)).nests()) {
        return false;
      }
    }
    return true;
  }

  Mode mode(int outputs) {
    Mode mode = lastMode;
    if (mode == null || mode.outputs != outputs) {
      mode = plans.computeIfAbsent(outputs, it -> new Mode(this, it));
      lastMode = mode;
    }
    return mode;
  }

  public Kind kind() {
    return kind;
  }

  public List<Sort> sorts() {
    return sorts;
  }

  public @Nullable Constructor form() {
    return form;
  }

  public List<Rule> rules() {
    return rules;
  }

  public @Nullable Primitive primitive() {
    return primitive;
  }

  public @Nullable Report lack() {
    return lack;
  }

  /** Returns the argument that selects the rule, or -1. */
  public int subject() {
    return subject;
  }

  public boolean isStep() {
    return isStep;
  }

  /** Tells whether a rule such as subsumption, symmetry or transitivity makes this need search. */
  public boolean isCircular() {
    return isCircular;
  }

  boolean isTransitive() {
    return isTransitive;
  }

  /** Returns the mask of the arguments after the subject. */
  int results() {
    return subject < 0 ? 0 : (1 << sorts.size()) - (2 << subject);
  }

  boolean takesOpenings() {
    return takesOpenings;
  }

  List<Integer> modes() {
    return modes;
  }

  /** Returns the mask of the arguments of which a call waits for one. If none, it never waits. */
  int drivers() {
    return drivers;
  }

  int mark() {
    return mark;
  }

  @Nullable Redexes redexes() {
    return redexes;
  }
}
