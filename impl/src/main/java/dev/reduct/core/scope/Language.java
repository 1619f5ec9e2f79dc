package dev.reduct.core.scope;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.IMPLICIT_POLYMORPHISM;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.core.Feature.VARIANTS;

import dev.reduct.core.Feature;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A named choice of the core's features. */
public record Language(String name, Discipline discipline, Set<Feature> features) {
  /** How the checker treats the features. */
  public enum Discipline {
    UNTYPED,
    ANNOTATED,
    /** A recursive type equals its unrolling, so there is no {@code fold}. */
    EQUIRECURSIVE,
    /** Hindley-Milner inference, where only the checker writes the terms of polymorphism. */
    INFERRED
  }

  public static final Language SYSTEM_T =
      new Language("system-t", Discipline.ANNOTATED, Set.of(NUMBERS, RECORDS, VARIANTS));
  public static final Language UNTYPED =
      new Language(
          "untyped", Discipline.UNTYPED, SYSTEM_T.and("", FIX, REFERENCES, EXCEPTIONS).features);
  public static final Language FULL =
      new Language("full", Discipline.ANNOTATED, Set.copyOf(Feature.all()));

  private static final Language STLC = SYSTEM_T.and("stlc", FIX, RECURSIVE_TYPES);

  public static final Language EQUIREC =
      STLC.and("equirec", REFERENCES, EXCEPTIONS, SUBTYPING, POLYMORPHISM)
          .under(Discipline.EQUIRECURSIVE);
  public static final Language ML =
      STLC.and("ml", REFERENCES, EXCEPTIONS).under(Discipline.INFERRED);

  public static final List<Language> ALL =
      List.of(
          UNTYPED,
          SYSTEM_T,
          STLC,
          STLC.and("exceptions", EXCEPTIONS),
          STLC.and("references", REFERENCES),
          STLC.and("subtyping", REFERENCES, SUBTYPING),
          STLC.and("system-f", POLYMORPHISM),
          STLC.and("staged", POLYMORPHISM, IMPLICIT_POLYMORPHISM, QUOTATION),
          SYSTEM_T.and("implicit-f", POLYMORPHISM, IMPLICIT_POLYMORPHISM),
          EQUIREC,
          ML,
          FULL);

  public static Option<Language> named(String name) {
    return Option.ofOptional(ALL.stream().filter(it -> it.name.equals(name)).findFirst());
  }

  public boolean isTyped() {
    return discipline != Discipline.UNTYPED;
  }

  public boolean isEquirecursive() {
    return discipline == Discipline.EQUIRECURSIVE;
  }

  public boolean infersTypes() {
    return discipline == Discipline.INFERRED;
  }

  /** Tells whether the checker inserts type abstractions and applications. */
  public boolean hasImplicitPolymorphism() {
    return infersTypes() || has(IMPLICIT_POLYMORPHISM);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Returns this language with no features but {@code kept}, all of which it must have. */
  public Language restrictedTo(Set<Feature> kept) {
    if (!features.containsAll(kept)) {
      throw new IllegalArgumentException("`%s` lacks some of %s".formatted(name, kept));
    }
    List<String> names =
        Feature.all().stream().filter(kept::contains).map(Feature::toString).toList();
    String base = name.replaceFirst(" only .*", "");
    return new Language(
        base + " only " + (kept.isEmpty() ? "functions" : String.join(", ", names)),
        discipline,
        Set.copyOf(kept));
  }

  private Language and(String newName, Feature... more) {
    Set<Feature> all = new HashSet<>(features);
    all.addAll(List.of(more));
    return new Language(newName, discipline, Set.copyOf(all));
  }

  private Language under(Discipline other) {
    return new Language(name, other, features);
  }
}
