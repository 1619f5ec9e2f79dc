package dev.reduct.cell.typing;

import java.util.List;

/** What one typing rule has found, from its premises. */
record RuleUse(String rule, Ty type, List<Typing> premises, boolean isAfterArguments) {
  /** The term itself has this type, which has yet to take the arguments on the stack. */
  static RuleUse giving(String rule, Ty type, List<Typing> premises) {
    return new RuleUse(rule, type, premises, false);
  }

  static RuleUse giving(String rule, Ty type, Typing... premises) {
    return giving(rule, type, List.of(premises));
  }

  /** The premises have taken all the arguments, and this is the type of the result. */
  static RuleUse afterArguments(String rule, Ty type, Typing... premises) {
    return new RuleUse(rule, type, List.of(premises), true);
  }
}
