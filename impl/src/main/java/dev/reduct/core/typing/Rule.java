package dev.reduct.core.typing;

/** The names of the typing and subtyping rules. */
enum Rule {
  T_VAR("T-Var"),
  T_LOC("T-Loc"),
  T_INERT("T-Inert"),
  T_TRUE("T-True"),
  T_FALSE("T-False"),
  T_NAT("T-Nat"),
  T_UNIT("T-Unit"),
  T_STRING("T-String"),
  T_FLOAT("T-Float"),
  T_ABS("T-Abs"),
  T_APP("T-App"),
  T_TABS("T-TAbs"),
  T_TAPP("T-TApp"),
  T_SUCC("T-Succ"),
  T_PRED("T-Pred"),
  T_IS_ZERO("T-IsZero"),
  T_EXN("T-Exn"),
  T_ERROR("T-Error"),
  T_PRIM("T-Prim"),
  T_RCD("T-Rcd"),
  T_LAZY("T-Lazy"),
  T_PROJ("T-Proj"),
  T_VARIANT("T-Variant"),
  T_ASCRIBE("T-Ascribe"),
  T_FLD("T-Fld"),
  T_UNFLD("T-Unfld"),
  T_PACK("T-Pack"),
  T_FIX("T-Fix"),
  T_REF("T-Ref"),
  T_DEREF("T-Deref"),
  T_ASSIGN("T-Assign"),
  T_BOX("T-Box"),
  T_IF("T-If"),
  T_SEQ("T-Seq"),
  T_LET("T-Let"),
  T_UNPACK("T-Unpack"),
  T_LET_BOX("T-LetBox"),
  T_CASE("T-Case"),
  T_REC("T-Rec"),
  T_CATCH("T-Catch"),
  T_TRY("T-Try"),
  T_SUB("T-Sub"),
  T_GEN("T-Gen"),
  T_INST("T-Inst"),
  S_REFL("S-Refl"),
  S_REC("S-Rec"),
  S_ASSUME("S-Assume"),
  S_TOP("S-Top"),
  S_BOT("S-Bot"),
  S_TVAR("S-TVar"),
  S_ARROW("S-Arrow"),
  S_RCD("S-Rcd"),
  S_VARIANT("S-Variant"),
  S_ALL("S-All"),
  S_SOME("S-Some"),
  S_LAZY("S-Lazy"),
  S_BOX("S-Box"),
  S_SOURCE("S-Source"),
  S_REF_SOURCE("S-RefSource"),
  S_SINK("S-Sink"),
  S_REF_SINK("S-RefSink");

  private final String text;

  Rule(String text) {
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }
}
