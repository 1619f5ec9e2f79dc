package dev.reduct.core.engine.environment;

import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Make;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Wrappers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a tag or a fold around a value: into the same object, if that is made just now. */
final class Wrapping {
  private Wrapping() {}

  /** Returns the code for a tag or a fold, given that of its note and of its operand. */
  static Expression around(Term form, Expression note, Expression operand) {
    if (operand instanceof Make made && made.shape().takes(wrapperOf(form))) {
      Make fused = wrap(form, note, made.shape(), made.parts());
      if (fused.parts().length <= Wrappers.MOST_SLOTS) {
        return fused;
      }
    }
    return wrap(form, note, Shape.OF_VALUE, operand);
  }

  static int wrapperOf(Term form) {
    return form instanceof Term.Tag ? Wrappers.TAG : Wrappers.FOLD;
  }

  static Shape shape(Term form, Object note, Shape inner) {
    return form instanceof Term.Tag tag ? inner.tagged(tag.label(), note) : inner.folded(note);
  }

  /** The types that a note mentions go into further slots, so the note itself is never made. */
  private static Make wrap(Term form, Expression note, Shape inner, Expression... parts) {
    if (!(note instanceof Make template)) {
      return new Make(shape(form, ((Constant) note).value(), inner), parts);
    }
    Map<Expression, Integer> known = new HashMap<>();
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof Expression.Local || parts[i] instanceof Expression.Captured) {
        known.put(parts[i], i);
      }
    }
    List<Expression> all = new ArrayList<>(Arrays.asList(parts));
    int[] positions = new int[template.parts().length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = known.getOrDefault(template.parts()[i], all.size());
      if (positions[i] == all.size()) {
        all.add(template.parts()[i]);
      }
    }
    Shape shape = shape(form, new Shape.Template(template.shape(), positions), inner);
    return new Make(shape, all.toArray(Expression[]::new));
  }
}
