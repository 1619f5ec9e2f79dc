package dev.reduct.core.rules.syntax;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.core.Feature.VARIANTS;
import static dev.reduct.core.rules.syntax.Sorts.OPAQUE;
import static dev.reduct.core.rules.syntax.Sorts.TERM;
import static dev.reduct.core.rules.syntax.Sorts.TYPE;
import static dev.reduct.core.rules.syntax.Sorts.TYPE_VARIABLE;
import static dev.reduct.core.rules.syntax.Sorts.VARIABLE;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Feature;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Marks;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The roots of the core's trees: first those of terms, then those of types, then their small parts.
 * The variables among the parts of a form are bound in its last part.
 */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes once the class is initialised.
public enum Head {
  VAR,
  GLOBAL(OPAQUE),
  LAM(TYPE, VARIABLE, TERM),
  APP(TERM, TERM),
  LET(TERM, VARIABLE, TERM),
  SEQ(TERM, TERM),
  ASCRIBE(TERM, TYPE),
  TRUE,
  FALSE,
  UNIT,
  FLOAT(Sorts.REAL),
  STRING(Sorts.TEXT),
  IF(TERM, TERM, TERM),
  PRIM(TERM, Sorts.OPERATOR, TERM),
  LAZY_PAIR(TERM, TERM),
  PROJ(TERM, Sorts.LABEL),
  CASE(TERM, Sorts.ARMS),
  INERT(TYPE),
  NUMERAL(NUMBERS, Sorts.DIGITS),
  SUCC(NUMBERS, TERM),
  PRED(NUMBERS, TERM),
  IS_ZERO(NUMBERS, TERM),
  NAT_REC(NUMBERS, TERM, TERM, VARIABLE, VARIABLE, TERM),
  RECORD(RECORDS, Sorts.TERMS),
  TAG(VARIANTS, Sorts.LABEL, TERM),
  TAG_AS(VARIANTS, Sorts.LABEL, TERM, TYPE),
  FIX(Feature.FIX, TERM),
  FOLD(RECURSIVE_TYPES, TYPE, TERM),
  UNFOLD(RECURSIVE_TYPES, TYPE, TERM),
  TYPE_LAM(POLYMORPHISM, TYPE, TYPE_VARIABLE, TERM),
  TYPE_APP(POLYMORPHISM, TERM, TYPE),
  PACK(POLYMORPHISM, TYPE, TERM, TYPE),
  UNPACK(POLYMORPHISM, TERM, TYPE_VARIABLE, VARIABLE, TERM),
  REF(REFERENCES, TERM),
  DEREF(REFERENCES, TERM),
  ASSIGN(REFERENCES, TERM, TERM),
  LOC(REFERENCES, OPAQUE),
  FAIL(EXCEPTIONS),
  RAISE(EXCEPTIONS, TERM),
  TRY(EXCEPTIONS, TERM, TERM),
  CATCH(EXCEPTIONS, TERM, TERM),
  BOX(QUOTATION, TERM),
  LET_BOX(QUOTATION, TERM, VARIABLE, TERM),

  TYPE_VAR,
  BASE(OPAQUE),
  BOOL,
  UNIT_TYPE,
  STRING_TYPE,
  FLOAT_TYPE,
  ARROW(TYPE, TYPE),
  WITH(TYPE, TYPE),
  NAT(NUMBERS),
  TOP(SUBTYPING),
  BOT(SUBTYPING),
  RECORD_TYPE(RECORDS, Sorts.TYPES),
  VARIANT_TYPE(VARIANTS, Sorts.TYPES),
  REF_TYPE(REFERENCES, TYPE),
  SOURCE(List.of(REFERENCES, SUBTYPING), TYPE),
  SINK(List.of(REFERENCES, SUBTYPING), TYPE),
  BOX_TYPE(QUOTATION, TYPE),
  ALL(POLYMORPHISM, TYPE, TYPE_VARIABLE, TYPE),
  SOME(POLYMORPHISM, TYPE, TYPE_VARIABLE, TYPE),
  REC(RECURSIVE_TYPES, TYPE_VARIABLE, TYPE),

  /** A plain arm. In a schema it is any name with its scope. */
  BIND(VARIABLE, TERM),
  LABEL,
  OPERATOR,
  /** The arms of a case that has one plain arm {@code <l=x>} for each of its labels. */
  ARMS(VARIANTS, Sorts.rowOf(Sorts.ARM)),
  /** The arms of any other case. */
  MATCH(Sort.listOf(List.of(Sorts.CLAUSE))),
  /** One of those: its pattern, its variables and its body. */
  CLAUSE(OPAQUE, Sort.listOf(List.of(VARIABLE)), TERM),
  /** An annotation that is left out. */
  ABSENT;

  private static final Head[] ALL_HEADS = values();

  static {
    Stream.of(ALL_HEADS).forEach(Head::declare);
    TERM.include(VARIABLE);
    TYPE.include(TYPE_VARIABLE);
    Sorts.VALUE.refine(TERM);
    Sort.seal(List.of(TERM), new Marks());
    SUCC.constructor.setFolding(Head::nextNumeral);
  }

  private final List<Feature> features;
  private final Constructor constructor;

  Head(Sort... parts) {
    this(List.of(), parts);
  }

  Head(Feature feature, Sort... parts) {
    this(List.of(feature), parts);
  }

  @SuppressWarnings("EnumOrdinal") // No number outlives the process.
  Head(List<Feature> features, Sort... parts) {
    this.features = features;
    this.constructor =
        new Constructor(name(), Constructor.FIRST_NUMBER + ordinal(), List.of(parts));
  }

  /** Returns the root of a term, a type or some arms; none, if that is not known yet. */
  public static @Nullable Head of(Node tree) {
    return switch (tree) {
      case Form form when form.constructor().number() >= Constructor.FIRST_NUMBER ->
          ALL_HEADS[form.constructor().number() - Constructor.FIRST_NUMBER];
      case Var name -> name.sort() == VARIABLE ? VAR : TYPE_VAR;
      default -> null;
    };
  }

  /** Returns the constructors that a language with these features can write. */
  public static Set<Head> of(Set<Feature> features) {
    Set<Head> heads = EnumSet.allOf(Head.class);
    heads.removeIf(head -> !features.containsAll(head.features));
    return heads;
  }

  /** Returns what a language must have for this constructor to be written. */
  public List<Feature> features() {
    return features;
  }

  public Constructor constructor() {
    return constructor;
  }

  public Form form(Node... parts) {
    return Form.of(constructor, parts);
  }

  /** Returns the literal, the location or the defined name that holds {@code datum}. */
  public Node carrying(Object datum) {
    return switch (this) {
      case LABEL -> new Literal(Sorts.LABEL, datum, null);
      case OPERATOR -> new Literal(Sorts.OPERATOR, datum, null);
      default -> form(new Literal(constructor.parts().getFirst(), datum, null));
    };
  }

  public boolean isRootOf(Node tree) {
    return tree instanceof Form form && form.constructor() == constructor;
  }

  public boolean isTerm() {
    return compareTo(TYPE_VAR) < 0;
  }

  public boolean isType() {
    return !isTerm() && compareTo(BIND) < 0;
  }

  /** Tells whether a term of this form is a value whatever its parts are. */
  public boolean isAlwaysValue() {
    return switch (this) {
      case LAM, TYPE_LAM, TRUE, FALSE, UNIT, FLOAT, STRING, NUMERAL, LAZY_PAIR, LOC, BOX -> true;
      default -> false;
    };
  }

  /** Tells whether a term of this form is a value just if its subterms are. */
  public boolean isData() {
    return this == RECORD || this == TAG || this == TAG_AS || this == FOLD || this == PACK;
  }

  private void declare() {
    List<Sort> parts = constructor.parts();
    Sort whole =
        switch (this) {
          case VAR, TYPE_VAR, LABEL, OPERATOR, ABSENT -> null;
          case BIND -> Sorts.ARM;
          case CLAUSE -> Sorts.CLAUSE;
          case ARMS, MATCH -> Sorts.ARMS;
          default -> isTerm() ? TERM : TYPE;
        };
    if (whole != null) {
      whole.add(new Sort.Shape(constructor, parts));
    }
    if (isAlwaysValue() || isData()) {
      Sorts.VALUE.add(
          new Sort.Shape(
              constructor, isData() ? parts.stream().map(Head::evaluated).toList() : parts));
    }
    List<Binding.Scope> scopes =
        IntStream.range(0, parts.size())
            .filter(
                i -> parts.get(i).leaves() == Sort.Leaves.NAMES || parts.get(i).item() == VARIABLE)
            .mapToObj(i -> new Binding.Scope(new Binding.Site(i, 0, null), parts.size() - 1))
            .toList();
    if (!scopes.isEmpty()) {
      constructor.setBinding(new Binding(parts, scopes));
    }
  }

  private static Sort evaluated(Sort part) {
    return part == TERM ? Sorts.VALUE : part == Sorts.TERMS ? Sorts.rowOf(Sorts.VALUE) : part;
  }

  private static Form nextNumeral(Form successor) {
    BigInteger n = Trees.numberOf(successor.part(0));
    return n == null ? successor : (Form) NUMERAL.carrying(n.add(BigInteger.ONE));
  }
}
