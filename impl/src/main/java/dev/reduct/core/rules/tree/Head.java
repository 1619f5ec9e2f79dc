package dev.reduct.core.rules.tree;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.core.Feature.VARIANTS;

import dev.reduct.core.Feature;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The constructors of trees: first those of terms, then those of types, then their small parts. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum Head {
  VAR,
  GLOBAL,
  LAM,
  APP,
  LET,
  SEQ,
  ASCRIBE,
  TRUE,
  FALSE,
  UNIT,
  FLOAT,
  STRING,
  IF,
  PRIM,
  LAZY_PAIR,
  PROJ,
  CASE,
  INERT,
  NUMERAL(NUMBERS),
  SUCC(NUMBERS),
  PRED(NUMBERS),
  IS_ZERO(NUMBERS),
  NAT_REC(NUMBERS),
  RECORD(RECORDS),
  TAG(VARIANTS),
  TAG_AS(VARIANTS),
  FIX(Feature.FIX),
  FOLD(RECURSIVE_TYPES),
  UNFOLD(RECURSIVE_TYPES),
  TYPE_LAM(POLYMORPHISM),
  TYPE_APP(POLYMORPHISM),
  PACK(POLYMORPHISM),
  UNPACK(POLYMORPHISM),
  REF(REFERENCES),
  DEREF(REFERENCES),
  ASSIGN(REFERENCES),
  LOC(REFERENCES),
  FAIL(EXCEPTIONS),
  RAISE(EXCEPTIONS),
  TRY(EXCEPTIONS),
  CATCH(EXCEPTIONS),
  BOX(QUOTATION),
  LET_BOX(QUOTATION),

  TYPE_VAR,
  BASE,
  BOOL,
  UNIT_TYPE,
  STRING_TYPE,
  FLOAT_TYPE,
  ARROW,
  WITH,
  NAT(NUMBERS),
  TOP(SUBTYPING),
  BOT(SUBTYPING),
  RECORD_TYPE(RECORDS),
  VARIANT_TYPE(VARIANTS),
  REF_TYPE(REFERENCES),
  SOURCE(REFERENCES, SUBTYPING),
  SINK(REFERENCES, SUBTYPING),
  BOX_TYPE(QUOTATION),
  ALL(POLYMORPHISM),
  SOME(POLYMORPHISM),
  REC(RECURSIVE_TYPES),

  /** A name, and the tree in which it is bound. */
  BIND,
  LABEL,
  OPERATOR,
  /** The arms of a case that has one plain arm {@code <l=x>} for each of its labels. */
  ARMS(VARIANTS),
  /** The arms of any other case. The payload lists their patterns. */
  MATCH,
  /** An annotation that is left out. */
  ABSENT;

  private final List<Feature> features;

  Head(Feature... features) {
    this.features = List.of(features);
  }

  /** Returns what a language must have for this constructor to be written. */
  public List<Feature> features() {
    return features;
  }

  /** Returns the constructors that a language with these features can write. */
  public static Set<Head> of(Set<Feature> features) {
    Set<Head> heads = EnumSet.allOf(Head.class);
    heads.removeIf(head -> !features.containsAll(head.features));
    return heads;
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
}
