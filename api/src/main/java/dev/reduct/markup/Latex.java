package dev.reduct.markup;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Program text as LaTeX, in ASCII and for the fonts that every installation has. */
public final class Latex {
  /** Each Greek letter or sign of the field, followed by its command. */
  private static final Map<Integer, String> SYMBOLS =
      Stream.of(
              """
              αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu
              ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta
              ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ⊢vdash ⊣dashv ⊨models →to ←leftarrow
              ⇒Rightarrow ⟶longrightarrow ↦mapsto ⇓Downarrow ⇝rightsquigarrow ⊸multimap ∀forall
              ∃exists ¬neg ∧wedge ∨vee ⊤top ⊥bot ≤leq ≥geq ≠neq ≡equiv ∈in ∉notin ⊆subseteq
              ⊑sqsubseteq ∪cup ∩cap ∅emptyset ×times ⊗otimes ⊕oplus ∘circ ·cdot □Box ⟨langle
              ⟩rangle ▷triangleright ◁triangleleft"""
                  .split("\\s"))
          .collect(Collectors.toUnmodifiableMap(it -> it.codePointAt(0), it -> it.substring(1)));

  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308";
  private static final String ACCENT_COMMANDS = "`'^~\"";

  private static final Pattern BLANKS_IN_A_ROW = Pattern.compile("^ +| {2,}");
  private static final Pattern END_OF_SENTENCE = Pattern.compile("([.:?!][)\\]]*+) ");

  private Latex() {}

  /** Returns {@code text} in typewriter type, character for character. */
  public static String verbatim(String text) {
    return typewriter(escaped(text));
  }

  /** Sets LaTeX in typewriter type, so that each of its blanks is one character wide. */
  public static String typewriter(String latex) {
    String kept =
        BLANKS_IN_A_ROW.matcher(latex).replaceAll(run -> "~".repeat(run.group().length()));
    return "\\texttt{" + END_OF_SENTENCE.matcher(kept).replaceAll("$1\\\\ ") + "}";
  }

  /** Returns the name of a rule in small capitals, if that font has its characters. */
  public static String ruleName(String name) {
    return name.matches("[A-Za-z0-9]++(-[A-Za-z0-9]++)*+")
        ? "\\textsc{" + name + "}"
        : verbatim(name);
  }

  /** Returns an arrow, or one character, for math mode, if that has it. */
  public static Optional<String> inMath(String sign) {
    if (sign.matches("[a-zA-Z0-9()\\[\\]<>=+\\-*/|.,;:!?@]")) {
      return Optional.of(sign);
    }
    if (sign.equals("'")) {
      return Optional.of("{}^{\\prime}");
    }
    String book = BookSigns.ARROWS.getOrDefault(sign, sign);
    return Optional.ofNullable(book.length() == 1 ? SYMBOLS.get(book.codePointAt(0)) : null)
        .map(command -> "\\" + command + " ");
  }

  static boolean isSymbol(String command) {
    return SYMBOLS.containsValue(command);
  }

  /** Returns {@code text} for the inside of {@link #typewriter}. */
  public static String escaped(String text) {
    return text.codePoints().mapToObj(Latex::escaped).collect(Collectors.joining());
  }

  private static String escaped(int c) {
    if (c == '′') {
      return "$'$";
    }
    // The font would set these two as curly quotes. It keeps the upright ones at other codes.
    if (c == '\'' || c == '`') {
      return c == '`' ? "\\symbol{18}" : "\\symbol{13}";
    }
    if ("{}&#_%".indexOf(c) >= 0) {
      return "\\" + (char) c;
    }
    if (c >= ' ' && c <= '~') {
      return "\\$^~".indexOf(c) < 0 ? Character.toString(c) : "\\symbol{" + c + "}";
    }
    if (SYMBOLS.containsKey(c)) {
      return "$\\" + SYMBOLS.get(c) + "$";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0))) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "<U+%04X>", c);
  }
}
