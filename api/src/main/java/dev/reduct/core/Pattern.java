package dev.reduct.core;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FoldPatternNode;
import dev.reduct.core.internal.LiteralPatternNode;
import dev.reduct.core.internal.PatternNode;
import dev.reduct.core.internal.RcdPatternNode;
import dev.reduct.core.internal.SuccPatternNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.VarPatternNode;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.List;

/** The left side of an arm. Its variables have no names: the arm's binder binds them in order. */
@Nodes(base = PatternNode.class, named = "*PatternNode", row = Fields.class)
public sealed interface Pattern {
  /** The generic operations of this sort, which has no variables. */
  Syntax<Pattern> SYNTAX = NodeSyntax.withoutVariables(Pattern.class);

  /** Returns how many variables this pattern binds, each {@code _} included. */
  int variables();

  /** Returns where this pattern was written, if it came from a parser. */
  Option<Span> span();

  /** A variable or {@code _}, which matches everything. Its name is a hint of the arm's binder. */
  sealed interface Var extends Pattern permits VarPatternNode {
    /** Returns it. */
    static Var of() {
      return new VarPatternNode(null);
    }
  }

  /** A numeral, a string, {@code true}, {@code false} or {@code unit}. */
  sealed interface Literal extends Pattern permits LiteralPatternNode {
    /** Builds it from its parts. */
    static Literal of(Term value) {
      if (!(value instanceof Term.NatLit
          || value instanceof Term.StringLit
          || value instanceof Term.BoolLit
          || value instanceof Term.UnitLit)) {
        throw new IllegalArgumentException("match on a numeral, a string, true, false or unit");
      }
      return new LiteralPatternNode(value, null);
    }

    /** Returns the literal. */
    Term value();
  }

  /** A number other than zero: {@code succ p}. */
  sealed interface Succ extends Pattern permits SuccPatternNode {
    /** Builds it from its parts. */
    static Succ of(Pattern predecessor) {
      return new SuccPatternNode(predecessor, null);
    }

    /** Returns the predecessor. */
    Pattern predecessor();
  }

  /** A value of a recursive type: {@code fold p}. */
  sealed interface Fold extends Pattern permits FoldPatternNode {
    /** Builds it from its parts. */
    static Fold of(Pattern content) {
      return new FoldPatternNode(content, null);
    }

    /** Returns the content. */
    Pattern content();
  }

  /** A record that has at least these fields: {@code {a=p, b=q}}. */
  sealed interface Rcd extends Pattern permits RcdPatternNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label is repeated. */
    static Rcd of(List<Field<Pattern>> fields) {
      return new RcdPatternNode(Fields.of(fields), null);
    }

    /** Returns the fields, in written order. */
    List<Field<Pattern>> fields();

    /** Returns the field with this label, if there is one. */
    default Option<Pattern> field(String label) {
      return Option.of(Fields.of(fields()).find(label));
    }
  }

  /** A variant: {@code <l=p>}. */
  sealed interface Tag extends Pattern permits TagPatternNode {
    /** Builds it from its parts. */
    static Tag of(String label, Pattern payload) {
      return new TagPatternNode(label, payload, null);
    }

    /** Returns the label. */
    String label();

    /** Returns the payload. */
    Pattern payload();
  }
}
