package dev.reduct.core.rules.notation;

import dev.reduct.core.InferenceRule;
import java.util.List;

/** The built-in rules that the notation cannot express. */
public enum NativeRule {
  T_MATCH(
      "T-Match",
      "a case with other arms than one `<l=x>` to a label has the type of its arms, if their patterns fit and cover its subject"),
  T_GEN("T-Gen", "the checker inserts a type abstraction where a polymorphic type is expected"),
  T_INST("T-Inst", "the checker inserts the type arguments of a polymorphic term"),
  E_CASE_MATCH(
      "E-CaseMatch",
      "a case with other arms than one `<l=x>` to a label steps to the first arm that matches its value"),
  E_PRIM_V("E-PrimV", "an operator on values steps to its result"),
  E_GLOBAL("E-Global", "a defined name steps to its value");

  private final String title;
  private final String description;

  NativeRule(String title, String description) {
    this.title = title;
    this.description = description;
  }

  /** Returns the rule as users see it. */
  public InferenceRule listed() {
    return new InWords(title, description);
  }

  /** Returns the rules that only {@code equirec} has. Their names stay free in other languages. */
  static List<InferenceRule> ofEquirecursion() {
    return List.of(
        new InWords("S-Rec", "a recursive type may be unrolled on either side"),
        new InWords("S-Assume", "a pair of types that the derivation has met before is related"));
  }

  public String title() {
    return title;
  }

  private record InWords(String name, String conclusion) implements InferenceRule {
    @Override
    public List<String> premises() {
      return List.of();
    }

    @Override
    public boolean isInNotation() {
      return false;
    }

    @Override
    public String toText() {
      return "// " + name + ": " + conclusion;
    }

    @Override
    public String toLatex() {
      return RuleLatex.inWords(this);
    }

    @Override
    public String toString() {
      return toText();
    }
  }
}
