package dev.reduct.ott;

import dev.reduct.language.Bridge;
import dev.reduct.language.Phrase;
import dev.reduct.ott.bridge.Converter;

/** The class behind {@link Bridge}. */
record RecordBridge<T>(DefinedLanguage language, Converter<T> converter) implements Bridge<T> {
  @Override
  public Phrase toPhrase(T value) {
    return language.phrase(
        converter.treeOf(value, new PhraseReader(language)::leaf), converter.sort());
  }

  @Override
  public T toJava(Phrase phrase) {
    DefinedPhrase own = language.own(phrase);
    if (own.node().mayHoldPlaceholder()) {
      throw new IllegalArgumentException(
          "no value stands for `" + own.excerpt() + "`, which has a hole");
    }
    return converter.valueOf(own.node());
  }
}
