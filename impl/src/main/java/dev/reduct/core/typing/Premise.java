package dev.reduct.core.typing;

/** The premises that can fail, each with the words for its subject. */
enum Premise {
  FUNCTION(Rule.T_APP, "first", "the term that is applied"),
  ARGUMENT(Rule.T_APP, "second", "the argument"),
  POLYMORPHIC_FUNCTION(Rule.T_TAPP, "first", "the term that is applied to a type"),
  TYPE_ARGUMENT(Rule.T_TAPP, "second", "the type argument"),
  SUCC_OPERAND(Rule.T_SUCC, "first", "the operand of `succ`"),
  PRED_OPERAND(Rule.T_PRED, "first", "the operand of `pred`"),
  IS_ZERO_OPERAND(Rule.T_IS_ZERO, "first", "the operand of `iszero`"),
  RAISED(Rule.T_EXN, "first", "the operand of `raise`"),
  LEFT_OPERAND(Rule.T_PRIM, "first", "the left operand"),
  RIGHT_OPERAND(Rule.T_PRIM, "second", "the right operand"),
  PROJECTED(Rule.T_PROJ, "first", "the subject of the projection"),
  VARIANT_TYPE(Rule.T_VARIANT, "first", "the type of a tag"),
  PAYLOAD(Rule.T_VARIANT, "second", "the payload of the tag"),
  ASCRIBED(Rule.T_ASCRIBE, "first", "the term before `as`"),
  FOLD_TYPE(Rule.T_FLD, "first", "the type of `fold`"),
  FOLDED(Rule.T_FLD, "second", "the operand of `fold`"),
  UNFOLD_TYPE(Rule.T_UNFLD, "first", "the type of `unfold`"),
  UNFOLDED(Rule.T_UNFLD, "first", "the operand of `unfold`"),
  PACKAGE_TYPE(Rule.T_PACK, "first", "the type of a package"),
  WITNESS(Rule.T_PACK, "second", "the hidden type"),
  PACKED(Rule.T_PACK, "third", "the content of the package"),
  FIX_OPERAND(Rule.T_FIX, "first", "the operand of `fix`"),
  FIX_RESULT(Rule.T_FIX, "second", "the body of the recursive definition"),
  STORED(Rule.T_REF, "first", "the operand of `ref`"),
  READ(Rule.T_DEREF, "first", "the operand of `!`"),
  TARGET(Rule.T_ASSIGN, "first", "the left side of `:=`"),
  ASSIGNED(Rule.T_ASSIGN, "second", "the right side of `:=`"),
  CONDITION(Rule.T_IF, "first", "the condition of `if`"),
  IF_BRANCH(Rule.T_IF, "third", "the `else` branch"),
  ARM(Rule.T_CASE, "third", "this arm"),
  CATCHER(Rule.T_CATCH, "second", "the handler"),
  STATEMENT(Rule.T_SEQ, "first", "the term before `;`"),
  UNPACKED(Rule.T_UNPACK, "first", "the term that is opened"),
  UNBOXED(Rule.T_LET_BOX, "first", "the subject of `let box`"),
  REC_SUBJECT(Rule.T_REC, "first", "the subject of `rec`"),
  REC_SUCCESSOR(Rule.T_REC, "third", "the `succ` branch of `rec`"),
  HANDLER(Rule.T_TRY, "second", "the handler"),
  DEFINITION(Rule.T_SUB, "second", "the definition");

  private final Rule rule;
  private final String position;
  private final String subject;

  Premise(Rule rule, String position, String subject) {
    this.rule = rule;
    this.position = position;
    this.subject = subject;
  }

  String subject() {
    return subject;
  }

  @Override
  public String toString() {
    return rule + ", " + position + " premise";
  }
}
