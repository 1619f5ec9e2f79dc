package dev.reduct.ott;

import dev.reduct.derivation.internal.TextualJudgment;
import dev.reduct.signature.Form;
import java.util.Optional;

/** A judgment in a derivation. */
final class Conclusion extends TextualJudgment {
  private final DefinedLanguage language;
  private final Form form;

  Conclusion(DefinedLanguage language, Form form) {
    this.language = language;
    this.form = form;
  }

  @Override
  public String toString() {
    return language.printer.print(form);
  }

  @Override
  public Optional<String> toMath() {
    return language.printer.math(form);
  }
}
