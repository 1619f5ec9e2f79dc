package dev.reduct.core.typing;

import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Form;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.scope.Language;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Rejects forms that the language lacks in terms built in Java. For text, the parser does that. */
final class Forms {
  private final Language language;
  private final EnumSet<Form> allowed = EnumSet.noneOf(Form.class);

  Forms(Language language) {
    this.language = language;
  }

  void require(TermNode term) {
    Form form = term.form();
    if (!allowed.contains(form) && !(language.infersTypes() && isInserted(term))) {
      if (language.isEquirecursive() && (form == Form.FOLD || form == Form.UNFOLD)) {
        throw TypeErrors.needlessFold((Term) term, language);
      }
      Feature feature = featureOf(form);
      if (feature != null && !language.has(feature)) {
        throw TypeErrors.notInLanguage((Term) term, feature, language);
      }
      allowed.add(form);
    }
  }

  private static boolean isInserted(TermNode term) {
    return (term instanceof Term.TypeLam lambda && lambda.isInserted())
        || (term instanceof Term.TypeApp app && app.isInserted());
  }

  private static @Nullable Feature featureOf(Form form) {
    return switch (form) {
      case NAT_LIT, SUCC, PRED, IS_ZERO, NAT_REC -> Feature.NUMBERS;
      case RCD -> Feature.RECORDS;
      case TAG -> Feature.VARIANTS;
      case FIX -> Feature.FIX;
      case FOLD, UNFOLD -> Feature.RECURSIVE_TYPES;
      case REF, DEREF, ASSIGN, LOC -> Feature.REFERENCES;
      case FAIL, RAISE, TRY, CATCH -> Feature.EXCEPTIONS;
      case TYPE_LAM, TYPE_APP, PACK, UNPACK -> Feature.POLYMORPHISM;
      case BOX, LET_BOX -> Feature.QUOTATION;
      case VAR,
          GLOBAL,
          SHARED,
          LAM,
          APP,
          LET,
          SEQ,
          ASCRIBE,
          BOOL_LIT,
          UNIT_LIT,
          FLOAT_LIT,
          STRING_LIT,
          IF,
          PRIM,
          LAZY_PAIR,
          PROJ,
          CASE,
          INERT ->
          null;
    };
  }
}
