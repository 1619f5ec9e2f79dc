package dev.reduct.metatheory;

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

import dev.reduct.core.Calculus;
import dev.reduct.core.Feature;
import dev.reduct.metatheory.syntax.Disciplines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that a closed program can use, by the features that they need. */
final class RuleNames {
  private record Group(List<Feature> needs, String typing, String congruences, String axioms) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              List.of(),
              "T-Var T-Abs T-App T-Let T-Seq T-Ascribe T-True T-False T-Unit T-String T-Float T-If T-Prim T-Lazy T-Proj T-Case",
              "E-App1 E-App2 E-Let E-Seq E-If E-Prim1 E-Prim2 E-Proj E-Case",
              "E-AppAbs E-LetV E-SeqNext E-IfTrue E-IfFalse E-PrimV E-ProjLazy E-CaseMatch"),
          new Group(
              List.of(NUMBERS),
              "T-Nat T-Succ T-Pred T-IsZero T-Rec",
              "E-Succ E-Pred E-IsZero E-Rec",
              "E-PredZero E-PredSucc E-IsZeroZero E-IsZeroSucc E-RecZero E-RecSucc"),
          new Group(List.of(RECORDS), "T-Rcd", "E-Rcd", "E-ProjRcd"),
          new Group(List.of(VARIANTS), "T-Variant", "E-Variant", "E-CaseVariant"),
          new Group(List.of(FIX), "T-Fix", "E-Fix", "E-FixBeta"),
          new Group(List.of(RECURSIVE_TYPES), "T-Fld T-Unfld", "E-Fld E-Unfld", "E-UnfldFld"),
          new Group(
              List.of(REFERENCES),
              "T-Ref T-Deref T-Assign",
              "E-Ref E-Deref E-Assign1 E-Assign2",
              "E-RefV E-DerefLoc E-Assign"),
          new Group(
              List.of(EXCEPTIONS),
              "T-Error T-Exn T-Try T-Catch T-Sub S-Bot",
              "E-Raise E-Try",
              "E-TryV E-TryRaise E-TryCatch"),
          new Group(
              List.of(POLYMORPHISM),
              "T-TAbs T-TApp T-Pack T-Unpack",
              "E-TApp E-Pack E-Unpack",
              "E-TappTabs E-UnpackPack"),
          new Group(List.of(IMPLICIT_POLYMORPHISM), "T-Gen T-Inst", "", ""),
          new Group(List.of(QUOTATION), "T-Box T-LetBox", "E-LetBox", "E-LetBoxV"),
          new Group(
              List.of(SUBTYPING), "T-Sub S-Refl S-Top S-Arrow S-Rcd S-Variant S-Lazy", "", ""),
          new Group(
              List.of(SUBTYPING, REFERENCES), "S-Source S-Sink S-RefSource S-RefSink", "", ""),
          new Group(List.of(SUBTYPING, POLYMORPHISM), "S-TVar S-All S-Some", "", ""),
          new Group(List.of(SUBTYPING, QUOTATION), "S-Box", "", ""));

  private RuleNames() {}

  static List<String> of(Calculus calculus) {
    Set<Feature> features = new HashSet<>(calculus.features());
    if (Disciplines.isEquirecursive(calculus)) {
      features.remove(RECURSIVE_TYPES);
    }
    List<String> rules = new ArrayList<>();
    List<String> congruences = new ArrayList<>();
    for (Group group : GROUPS) {
      if (features.containsAll(group.needs)) {
        rules.addAll(words(calculus.isTyped() ? group.typing : ""));
        rules.addAll(words(group.axioms));
        congruences.addAll(words(group.congruences));
      }
    }
    if (Disciplines.isEquirecursive(calculus)
        && calculus.features().containsAll(List.of(RECURSIVE_TYPES, SUBTYPING))) {
      rules.addAll(words("S-Rec S-Assume"));
    }
    if (Disciplines.infersTypes(calculus)) {
      rules.removeAll(words("T-Sub S-Bot"));
      rules.addAll(words("T-Gen T-Inst E-TApp E-TappTabs"));
    }
    if (calculus.isTyped()) {
      rules.add("E-AscribeV");
      congruences.add("E-Ascribe");
    }
    rules.addAll(congruences);
    if (calculus.features().contains(EXCEPTIONS)) {
      congruences.forEach(
          rule -> rules.addAll(List.of(lifting(rule, "Raise"), lifting(rule, "Err"))));
    }
    return rules;
  }

  /** E-App2 lifts an exception as E-AppRaise2. */
  private static String lifting(String congruence, String exception) {
    return congruence.replaceFirst("\\d?$", exception + "$0");
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
