package dev.reduct.core.engine.reduce;

/** The axioms of the dynamics. Those that lift an exception are named by {@link Congruences}. */
public enum Rule {
  E_APP_ABS("E-AppAbs"),
  E_TAPP_TABS("E-TappTabs"),
  E_LET_V("E-LetV"),
  E_SEQ_NEXT("E-SeqNext"),
  E_ASCRIBE_V("E-AscribeV"),
  E_IF_TRUE("E-IfTrue"),
  E_IF_FALSE("E-IfFalse"),
  E_PRED_ZERO("E-PredZero"),
  E_PRED_SUCC("E-PredSucc"),
  E_IS_ZERO_ZERO("E-IsZeroZero"),
  E_IS_ZERO_SUCC("E-IsZeroSucc"),
  E_PRIM_V("E-PrimV"),
  E_REC_ZERO("E-RecZero"),
  E_REC_SUCC("E-RecSucc"),
  E_PROJ_RCD("E-ProjRcd"),
  E_PROJ_LAZY("E-ProjLazy"),
  E_CASE_VARIANT("E-CaseVariant"),
  E_CASE_MATCH("E-CaseMatch"),
  E_UNFLD_FLD("E-UnfldFld"),
  E_UNPACK_PACK("E-UnpackPack"),
  E_LET_BOX_V("E-LetBoxV"),
  E_FIX_BETA("E-FixBeta"),
  E_REF_V("E-RefV"),
  E_DEREF_LOC("E-DerefLoc"),
  E_ASSIGN("E-Assign"),
  E_TRY_V("E-TryV"),
  E_TRY_RAISE("E-TryRaise"),
  E_TRY_CATCH("E-TryCatch"),
  E_GLOBAL("E-Global");

  private final String title;

  Rule(String title) {
    this.title = title;
  }

  /** Returns the name as traces print it. */
  public String title() {
    return title;
  }
}
