package dev.reduct.cell.canonical;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Form.Kind;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.cell.internal.PhraseNode;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Finds the {@link Form} of a process, a reaction or a pattern. Each node keeps its own. */
public final class Forms {
  private static final int FEW_PARTS = 64;
  private static final Form BIND = Form.leaf(Kind.BIND, null);

  private final Depth depth = new Depth();

  private Forms() {}

  public static Form of(Object phrase) {
    return ((PhraseNode) phrase).canonicalForm() instanceof Form known
        ? known
        : new Forms().formOf(phrase);
  }

  private Form formOf(Object phrase) {
    PhraseNode node = (PhraseNode) phrase;
    if (node.canonicalForm() instanceof Form known) {
      return known;
    }
    Form form = depth.descend(() -> ofParts(phrase));
    node.rememberCanonicalForm(form);
    return form;
  }

  private Form ofParts(Object phrase) {
    return switch (phrase) {
      case CellProc process -> ofProcess(process);
      case CellProc.Reaction reaction -> ofReaction(reaction);
      case CellPattern.Tuple unpack -> Form.node(Kind.TUPLE, null, formsOf(unpack.items()));
      case CellPattern.Var bind -> BIND;
      default -> throw new IllegalArgumentException("no form: " + phrase);
    };
  }

  private Form ofProcess(CellProc process) {
    return switch (process) {
      case CellProc.App apply -> node(Kind.APPLY, apply.function(), apply.argument());
      case CellProc.Lam lambda -> node(Kind.LAMBDA, lambda.pattern(), bodyOf(lambda.body()));
      case CellProc.Ref name -> ofName(name);
      case CellProc.Var variable -> ofVariable(variable);
      case CellProc.IntLit literal -> Form.leaf(Kind.LITERAL, literal.value());
      case CellProc.StringLit literal -> Form.leaf(Kind.LITERAL, literal.value());
      case CellProc.BoolLit literal -> Form.leaf(Kind.LITERAL, literal.value());
      case CellProc.Tuple tuple -> Form.node(Kind.TUPLE, null, formsOf(tuple.items()));
      case CellProc.Address address -> node(Kind.ADDRESS, address.target(), address.resource());
      case CellProc.Unary unary -> operation(unary.operator(), unary.operand());
      case CellProc.Binary binary -> operation(binary.operator(), binary.left(), binary.right());
      case CellProc.If test ->
          node(Kind.IF, test.condition(), test.thenBranch(), test.elseBranch());
      case CellProc.Restrict restrict ->
          node(Kind.RESTRICT, BinderNode.of(restrict.body()).indexedBody());
      case CellProc.Cell cell -> node(Kind.CELL, cell.name(), cell.membrane(), cell.plasm());
      case CellProc.Passivate pass -> node(Kind.PASS, pass.cell(), pass.function());
      case CellProc.Inert nil -> Form.bag(new Form[0]);
      case CellProc.Parallel parallel -> composition(parallel);
      case CellProc.Define define -> composition(define);
    };
  }

  private Form composition(CellProc process) {
    if (ParallelNode.widthOf(process) <= FEW_PARTS) {
      return Form.place(formsOf(Components.of(process)), null);
    }
    List<Object> parts = new ArrayList<>();
    LongStream.Builder copies = LongStream.builder();
    Components.count(
        process,
        (part, times) -> {
          parts.add(part);
          copies.add(times);
        });
    return Form.place(formsOf(parts), copies.build().toArray());
  }

  private Form ofReaction(CellProc.Reaction reaction) {
    List<Object> parts = new ArrayList<>();
    for (CellProc.Join join : reaction.joins()) {
      parts.add(join.resource());
      parts.add(join.pattern());
    }
    parts.add(bodyOf(reaction.body()));
    return Form.node(Kind.REACTION, null, formsOf(parts));
  }

  private static Form ofName(CellProc.Ref name) {
    if (!((Node) name).isLocallyClosed()) {
      return Form.leaf(Kind.BOUND, ((Node) name).range());
    }
    return name.name().isFresh()
        ? Form.leaf(Kind.FRESH, name.name())
        : Form.leaf(Kind.NAME, name.name().text());
  }

  private static Form ofVariable(CellProc.Var variable) {
    Node node = (Node) variable;
    return Form.leaf(Kind.BOUND, node.isLocallyClosed() ? variable.name() : node.range());
  }

  private Form operation(Object operator, Object... operands) {
    return Form.node(Kind.OPERATION, operator.toString(), formsOf(List.of(operands)));
  }

  private Form node(Kind kind, Object... parts) {
    return Form.node(kind, null, formsOf(Arrays.asList(parts)));
  }

  private Form[] formsOf(List<?> phrases) {
    Form[] forms = new Form[phrases.size()];
    for (int i = 0; i < forms.length; i++) {
      forms[i] = formOf(phrases.get(i));
    }
    return forms;
  }

  private static CellProc bodyOf(MultiBinder<CellProc, CellProc> binder) {
    return MultiBinderNode.of(binder).indexedBody();
  }
}
