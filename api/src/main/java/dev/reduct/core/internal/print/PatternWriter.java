package dev.reduct.core.internal.print;

import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import java.util.function.Consumer;

/** Writes one pattern. Its variables and literals are the caller's to write. */
record PatternWriter(Pen pen, Runnable variable, Consumer<Term> literal) {
  void write(Pattern pattern) {
    pen.part(false, () -> writeBare(pattern));
  }

  private void writeBare(Pattern pattern) {
    switch (pattern) {
      case Pattern.Var any -> variable.run();
      case Pattern.Literal exact -> literal.accept(exact.value());
      case Pattern.Succ succ -> prefixed("succ", succ.predecessor());
      case Pattern.Fold fold -> prefixed("fold", fold.content());
      case Pattern.Rcd record -> {
        pen.text("{");
        pen.fields(record.fields(), "=", this::write);
        pen.text("}");
      }
      case Pattern.Tag tag -> {
        pen.text("<" + tag.label() + "=");
        write(tag.payload());
        pen.text(">");
      }
    }
  }

  private void prefixed(String keyword, Pattern operand) {
    pen.keyword(keyword, " ");
    boolean wrapped = operand instanceof Pattern.Succ || operand instanceof Pattern.Fold;
    pen.part(wrapped, () -> writeBare(operand));
  }
}
