package dev.reduct.markup;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Program text as LaTeX, in ASCII and for the fonts that every installation has. */
public final class Latex {
  /** Signs that are set as symbols where they stand between blanks. */
  private static final Map<String, String> ARROWS =
      Map.of(
          "|-", "\\vdash",
          "->", "\\to",
          "-->", "\\longrightarrow",
          "==>", "\\Rightarrow",
          "=>", "\\Rightarrow",
          "~>", "\\rightsquigarrow",
          "-o", "\\multimap");

  /** Keywords that are set as symbols where a variable follows. */
  private static final Map<String, String> BINDERS =
      Map.of("lambda", "\\lambda", "All", "\\forall", "Rec", "\\mu");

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

  private Latex() {}

  /** Returns one line of a program in typewriter type, with its arrows and binders as symbols. */
  public static String code(String line) {
    StringBuilder latex = new StringBuilder("\\texttt{");
    int end;
    for (int at = 0; at < line.length(); at = end) {
      String arrow = at == 0 || line.charAt(at - 1) == ' ' ? upToBlank(line, at) : "";
      String token =
          ARROWS.containsKey(arrow) ? arrow : line.substring(at, CodeTokens.end(line, at));
      end = at + token.length();
      String symbol = ARROWS.get(token);
      if (BINDERS.containsKey(token) && variableFollows(line, end)) {
        symbol = BINDERS.get(token);
        end++; // The symbol needs no blank after it.
      }
      latex.append(symbol == null ? escaped(token) : "\\ensuremath{" + symbol + "}");
    }
    return latex.append('}').toString();
  }

  /** Returns {@code text} in typewriter type, character for character. */
  public static String verbatim(String text) {
    return "\\texttt{" + escaped(text) + "}";
  }

  /** Returns an arrow, or one character, for math mode, if that has it. */
  public static Optional<String> inMath(String sign) {
    if (sign.matches("[a-zA-Z0-9()\\[\\]<>=+\\-*/|.,;:!?@]")) {
      return Optional.of(sign);
    }
    if (sign.equals("'")) {
      return Optional.of("{}^{\\prime}");
    }
    String symbol = sign.length() == 1 ? SYMBOLS.get(sign.codePointAt(0)) : null;
    return Optional.ofNullable(symbol == null ? ARROWS.get(sign) : "\\" + symbol)
        .map(command -> command + " ");
  }

  static boolean isSymbol(String command) {
    return SYMBOLS.containsValue(command);
  }

  private static String upToBlank(String line, int start) {
    int blank = line.indexOf(' ', start);
    return line.substring(start, blank < 0 ? line.length() : blank);
  }

  private static boolean variableFollows(String line, int end) {
    return end + 1 < line.length()
        && line.charAt(end) == ' '
        && CodeTokens.startsWord(line.codePointAt(end + 1));
  }

  private static String escaped(String text) {
    return text.codePoints().mapToObj(Latex::escaped).collect(Collectors.joining());
  }

  private static String escaped(int c) {
    if (c == ' ') {
      return "\\ ";
    }
    // The font would set these two as curly quotes. It keeps the upright ones at other codes.
    if (c == '\'' || c == '`') {
      return c == '`' ? "\\symbol{18}" : "\\symbol{13}";
    }
    if (c > ' ' && c <= '~') {
      return "\\{}$&#^_~%".indexOf(c) < 0 ? Character.toString(c) : "\\symbol{" + c + "}";
    }
    if (SYMBOLS.containsKey(c)) {
      return "\\ensuremath{\\" + SYMBOLS.get(c) + "}";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0))) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    return String.format(Locale.ROOT, "<U+%04X>", c);
  }
}
