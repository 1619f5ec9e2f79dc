package dev.reduct.choreography.infer;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.ChoreographyNodes;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;

/** Turns patterns into plain binders and projections. */
record Desugaring(Depth depth) {
  /** Returns {@code let P := subject in body}. */
  Choreography let(Binding pattern, Choreography subject, Choreography body, Span span) {
    return pattern instanceof Binding.At at
        ? new ChoreographyNodes.DefNode(
            at.location(), subject, over(at.location(), at.local(), body), span)
        : new ChoreographyNodes.LetNode(subject, over(pattern, body), span);
  }

  /** Returns the binder P over a choreography. */
  Binder<Choreography, Choreography> over(Binding pattern, Choreography body) {
    if (pattern instanceof Binding.Whole whole) {
      return Choreography.SYNTAX.close(whole.name(), body);
    }
    Span span = pattern.span();
    return depth.descend(
        () ->
            Choreography.SYNTAX.bind(
                "X",
                x ->
                    pattern instanceof Binding.Parts parts
                        ? let(
                            parts.first(),
                            new ChoreographyNodes.FstNode(x, span),
                            let(parts.second(), new ChoreographyNodes.SndNode(x, span), body, span),
                            span)
                        : let(pattern, x, body, span)));
  }

  /** Returns the binder {@code l.Q} over a choreography. */
  Binder<Local, Choreography> over(Role l, Binding pattern, Choreography body) {
    if (pattern instanceof Binding.LocalWhole whole) {
      return Choreography.SYNTAX.close(whole.name(), body);
    }
    Binding.Parts parts = (Binding.Parts) pattern;
    Name<Local> name = Name.fresh(Local.class, "x");
    Local x = Local.SYNTAX.variable(name);
    Choreography second = depth.descend(() -> def(l, parts.second(), x.snd(), body));
    return Choreography.SYNTAX.close(
        name, depth.descend(() -> def(l, parts.first(), x.fst(), second)));
  }

  /** Returns the binder Q over a local expression. */
  Binder<Local, Local> over(Binding pattern, Local body) {
    if (pattern instanceof Binding.LocalWhole whole) {
      return Local.SYNTAX.close(whole.name(), body);
    }
    Binding.Parts parts = (Binding.Parts) pattern;
    return depth.descend(
        () ->
            Local.SYNTAX.bind(
                "x",
                x -> {
                  Local second = Local.Let.of(x.snd(), over(parts.second(), body));
                  return Local.Let.of(x.fst(), over(parts.first(), second));
                }));
  }

  private Choreography def(Role l, Binding pattern, Local subject, Choreography body) {
    return new ChoreographyNodes.DefNode(
        l, l.computes(subject), over(l, pattern, body), pattern.span());
  }
}
