package dev.reduct.ott.print;

import dev.reduct.ott.grammar.Production;
import dev.reduct.print.Doc;
import dev.reduct.signature.Sort;
import java.util.List;

/** How the printer sets what it writes. Without an override it is plain text. */
interface Lettering {
  Lettering PLAIN = new Lettering() {};

  /** Sets a terminal, with or without blanks around it, or just blanks. */
  default String sign(String text) {
    return text;
  }

  /** Sets a user's word, which is spelled {@code hint} but for primes. */
  default Object word(Sort sort, String hint, Object piece) {
    return piece;
  }

  /** Sets a form, given the pieces of its parts, and all its pieces in their usual order. */
  default Doc form(Production production, List<Object> parts, List<Object> usual) {
    return Doc.seq(usual.toArray());
  }
}
