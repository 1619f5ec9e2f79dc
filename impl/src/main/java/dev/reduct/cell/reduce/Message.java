package dev.reduct.cell.reduce;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.AddressNode;
import dev.reduct.cell.internal.AppNode;
import dev.reduct.cell.internal.RefNode;
import dev.reduct.source.internal.PlacedNode;

/** {@code r V} or {@code a.r V}. */
public record Message(CellProc.App term) {
  /** Tells whether {@code process} is a name or an address, applied to a value. */
  public static boolean is(CellProc process) {
    return process instanceof CellProc.App apply
        && (apply.function() instanceof CellProc.Ref
            || apply.function() instanceof CellProc.Address)
        && apply.function().isValue()
        && apply.argument().isValue();
  }

  /** Returns {@code process} as a message, reading {@code -7} as a literal, or throws. */
  public static CellProc written(CellProc process) {
    CellProc message = is(process) ? process : CellProc.SYNTAX.rewrite(process, Message::signed);
    if (!is(message)) {
      throw new IllegalArgumentException(
          "`%s` is no message: give a name or an address, applied to a value".formatted(process));
    }
    return message;
  }

  private static CellProc signed(CellProc process) {
    return process instanceof CellProc.Unary unary
            && unary.operator() == CellProc.Prefix.MINUS
            && unary.operand() instanceof CellProc.IntLit literal
        ? CellProc.IntLit.of(literal.value().negate())
        : process;
  }

  public boolean isLocal() {
    return term.function() instanceof RefNode;
  }

  /** Returns the a of {@code a.r V}. */
  public CellProc.Ref addressee() {
    return (RefNode) ((AddressNode) term.function()).target();
  }

  public CellProc.Ref resource() {
    return term.function() instanceof AddressNode address
        ? address.resource()
        : (RefNode) term.function();
  }

  public CellProc value() {
    return term.argument();
  }

  /** Returns {@code r V} for {@code a.r V}. */
  Message localised() {
    return new Message(new AppNode(resource(), value(), PlacedNode.spanOf(term)));
  }

  /** Returns {@code filter (\. M)}. */
  Message wrappedIn(CellProc.Ref filter) {
    return new Message(new AppNode(filter, Passivation.thunk(term), PlacedNode.spanOf(term)));
  }
}
