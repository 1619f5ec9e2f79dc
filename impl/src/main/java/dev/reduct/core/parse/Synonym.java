package dev.reduct.core.parse;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.FoldPatternNode;
import dev.reduct.core.internal.LiteralPatternNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdPatternNode;
import dev.reduct.core.internal.StringLitNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.SuccPatternNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.UnitLitNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Data with holes, which can be read as a term or as a pattern. The holes are filled in order. */
final class Synonym {
  private final Term body;
  private final int arity;
  private int size;
  private int holes;

  /** Rejects a {@code definition} whose body is no such data. */
  Synonym(MultiBinder<Term, Term> definition, Span name) {
    this.body = MultiBinderNode.of(definition).indexedBody();
    this.arity = definition.arity();
    admit(body, new Depth());
    if (holes < arity) {
      throw CoreReadErrors.badSynonymParameters(name);
    }
  }

  int arity() {
    return arity;
  }

  /** Returns the number of nodes that each use builds. */
  int size() {
    return size;
  }

  Term asTerm(List<Term> arguments, Span use) {
    return new Expansion<>(arguments) {
      @Override
      Term build(Term part) {
        return switch (part) {
          case RcdNode record -> new RcdNode(fields(record), use);
          case TagNode tag ->
              new TagNode(
                  tag.label(),
                  expand(tag.payload()),
                  tag.annotationOrNull(),
                  tag.isInferred(),
                  use);
          case FoldNode fold ->
              new FoldNode(
                  fold.annotation().getOrNull(), expand(fold.operand()), fold.isInferred(), use);
          case SuccNode succ -> (Term) SuccNode.of(expand(succ.operand()), use);
          case NatLitNode number -> NatLitNode.of(number.value(), use);
          case BoolLitNode truth -> new BoolLitNode(truth.value(), use);
          case StringLitNode string -> new StringLitNode(string.value(), use);
          default -> new UnitLitNode(use);
        };
      }
    }.expand(body);
  }

  Pattern asPattern(List<Pattern> arguments, Span use) {
    return new Expansion<>(arguments) {
      @Override
      Pattern build(Term part) {
        return switch (part) {
          case RcdNode record -> new RcdPatternNode(fields(record), use);
          case TagNode tag -> new TagPatternNode(tag.label(), expand(tag.payload()), use);
          case FoldNode fold -> new FoldPatternNode(expand(fold.operand()), use);
          case SuccNode succ -> new SuccPatternNode(expand(succ.operand()), use);
          default -> new LiteralPatternNode(part, use);
        };
      }
    }.expand(body);
  }

  private void admit(Term part, Depth depth) {
    size++;
    for (Term child : partsOf(part)) {
      depth.run(() -> admit(child, depth));
    }
    if (part instanceof VarNode hole) {
      holes++;
      if (hole.index() != arity - holes) {
        throw CoreReadErrors.badSynonymParameters(part.span().get());
      }
    }
  }

  private static List<Term> partsOf(Term part) {
    return switch (TermNode.formOf(part)) {
      case VAR, NAT_LIT, BOOL_LIT, STRING_LIT, UNIT_LIT -> List.of();
      case RCD -> ((Term.Rcd) part).fields().stream().map(Field::value).toList();
      case TAG -> List.of(((Term.Tag) part).payload());
      case FOLD -> List.of(((Term.Fold) part).operand());
      case SUCC -> List.of(((Term.Succ) part).operand());
      default -> throw CoreReadErrors.badSynonymPart(part.span().get());
    };
  }

  /** One use of the synonym, as a term or a pattern {@code T}. */
  private abstract static class Expansion<T> {
    private final Iterator<T> arguments;
    private final Depth depth = new Depth();

    Expansion(List<T> arguments) {
      this.arguments = arguments.iterator();
    }

    abstract T build(Term part);

    final T expand(Term part) {
      return part instanceof VarNode ? arguments.next() : depth.descend(() -> build(part));
    }

    final Fields<T> fields(RcdNode record) {
      Fields<Term> fields = Fields.of(record.fields());
      List<T> values = new ArrayList<>();
      fields.forEach(field -> values.add(expand(field.value())));
      return Fields.of(fields.labels(), values);
    }
  }
}
