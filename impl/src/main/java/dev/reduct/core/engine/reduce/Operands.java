package dev.reduct.core.engine.reduce;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.AscribeNode;
import dev.reduct.core.internal.AssignNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.DerefNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.IsZeroNode;
import dev.reduct.core.internal.LetBoxNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.PredNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.core.internal.UnpackNode;

/**
 * The subterms that a strategy may evaluate in place. They are the first ones of their form.
 *
 * <p>Application, the commonest form by far, is tested apart from the switches, which are too long
 * for the JIT compiler to inline.
 */
public final class Operands {
  private Operands() {}

  /** Tells whether {@code term} is built, not contracted, once its operands are values. */
  public static boolean isData(Term term) {
    return term instanceof RcdNode
        || term instanceof TagNode
        || term instanceof FoldNode
        || term instanceof PackNode
        || term instanceof SuccNode;
  }

  /** Returns how many operands {@code form} has under call by value. */
  public static int count(Term form) {
    return form instanceof AppNode ? 2 : countByForm(form);
  }

  private static int countByForm(Term form) {
    return switch (TermNode.formOf(form)) {
      case APP, ASSIGN -> 2;
      case PRIM -> Primitives.isShortCircuit(((PrimNode) form).operator()) ? 1 : 2;
      case RCD -> ((RcdNode) form).fields().size();
      case TYPE_APP, LET, SEQ, ASCRIBE, IF, PRED, IS_ZERO, NAT_REC, PROJ, CASE, FIX, UNFOLD -> 1;
      case UNPACK, REF, DEREF, RAISE, TRY, CATCH, LET_BOX, TAG, FOLD, PACK, SUCC -> 1;
      case VAR, GLOBAL, SHARED, LAM, TYPE_LAM, LAZY_PAIR, BOX, LOC, FAIL, INERT -> 0;
      case NAT_LIT, BOOL_LIT, UNIT_LIT, FLOAT_LIT, STRING_LIT -> 0;
    };
  }

  /** Returns the operand at {@code position}, which is less than {@link #count}. */
  public static Term get(Term form, int position) {
    if (form instanceof AppNode app) {
      return position == 0 ? app.function() : app.argument();
    }
    return getByForm(form, position);
  }

  private static Term getByForm(Term form, int position) {
    return switch (TermNode.formOf(form)) {
      case PRIM -> position == 0 ? ((PrimNode) form).left() : ((PrimNode) form).right();
      case ASSIGN -> position == 0 ? ((AssignNode) form).target() : ((AssignNode) form).value();
      case RCD -> ((RcdNode) form).fields().value(position);
      case TYPE_APP -> ((TypeAppNode) form).function();
      case LET -> ((LetNode) form).subject();
      case SEQ -> ((SeqNode) form).first();
      case ASCRIBE -> ((AscribeNode) form).subject();
      case IF -> ((IfNode) form).condition();
      case PRED -> ((PredNode) form).operand();
      case IS_ZERO -> ((IsZeroNode) form).operand();
      case NAT_REC -> ((NatRecNode) form).subject();
      case PROJ -> ((ProjNode) form).subject();
      case CASE -> ((CaseNode) form).subject();
      case FIX -> ((FixNode) form).operand();
      case UNFOLD -> ((UnfoldNode) form).operand();
      case UNPACK -> ((UnpackNode) form).subject();
      case REF -> ((RefNode) form).operand();
      case DEREF -> ((DerefNode) form).operand();
      case RAISE -> ((RaiseNode) form).operand();
      case TRY -> ((TryNode) form).body();
      case CATCH -> ((CatchNode) form).body();
      case LET_BOX -> ((LetBoxNode) form).subject();
      case TAG -> ((TagNode) form).payload();
      case FOLD -> ((FoldNode) form).operand();
      case PACK -> ((PackNode) form).payload();
      case SUCC -> ((SuccNode) form).operand();
      default -> throw new IllegalArgumentException("no operands in " + form);
    };
  }

  /** Returns {@code form} with {@code operands} in place of its own, from {@code position} on. */
  public static Term replace(Term form, int position, Term... operands) {
    return (Term) TermNode.of(form).map(new Replacement(position, operands));
  }

  private static final class Replacement extends Mapper {
    private final Term[] operands;
    private int next;

    Replacement(int position, Term[] operands) {
      this.operands = operands;
      this.next = -position;
    }

    @Override
    protected Node mapped(Node part) {
      if (!(part instanceof TermNode)) {
        return part;
      }
      int index = next++;
      return index >= 0 && index < operands.length ? (Node) operands[index] : part;
    }
  }
}
