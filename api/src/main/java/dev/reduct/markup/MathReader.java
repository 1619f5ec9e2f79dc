package dev.reduct.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a stranger's mathematics in LaTeX, and writes it anew. It knows only commands that set
 * symbols, and gives each its arguments, so that what it writes compiles and does nothing else.
 */
public final class MathReader {
  private static final Set<String> SYMBOLS =
      Set.of(
          """
          , ; : ! { } _ # & % $ | quad qquad epsilon vartheta varpi varrho varsigma phi Upsilon ell
          aleph infty partial nabla prime varnothing backslash dagger ddagger sharp flat natural
          triangle square blacksquare Diamond lozenge diamond bullet star ast div pm mp setminus
          sqcap sqcup uplus odot ominus oslash boxplus boxtimes ltimes rtimes bowtie land lor lnot
          bigcup bigcap bigvee bigwedge bigsqcup bigoplus bigotimes sum prod coprod nexists not ne
          le ge ll gg leqslant geqslant nleq prec succ preceq succeq sim simeq approx cong asymp
          doteq triangleq propto subset supset supseteq subsetneq nsubseteq sqsubset sqsupset
          sqsupseteq ni mid nmid parallel perp vDash Vdash Vvdash nvdash nvDash lhd rhd unlhd unrhd
          vartriangleleft vartriangleright blacktriangleleft blacktriangleright trianglelefteq
          trianglerighteq gets rightarrow leftrightarrow Leftarrow Leftrightarrow longleftarrow
          longleftrightarrow Longrightarrow Longleftarrow Longleftrightarrow longmapsto iff leadsto
          hookrightarrow hookleftarrow twoheadrightarrow twoheadleftarrow rightarrowtail nrightarrow
          rightharpoonup rightleftharpoons rightrightarrows downdownarrows Rrightarrow uparrow
          downarrow Uparrow updownarrow nearrow searrow circlearrowleft circlearrowright lfloor
          rfloor lceil rceil lbrace rbrace lbrack rbrack vert Vert ulcorner urcorner llcorner
          lrcorner colon ldots cdots dots vdots checkmark max min"""
              .split("\\s"));

  private static final Set<String> WRAPPERS =
      Set.of(
          """
          mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak mathop mathord mathrel mathbin
          mathopen mathclose mathpunct overline underline hat widehat tilde widetilde bar vec dot"""
              .split("\\s"));

  /** Commands that take text, and the font of mathematics for each. */
  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry("text", "mathrm"),
          Map.entry("mbox", "mathrm"),
          Map.entry("textrm", "mathrm"),
          Map.entry("textsc", "mathrm"),
          Map.entry("textit", "mathit"),
          Map.entry("emph", "mathit"),
          Map.entry("textbf", "mathbf"),
          Map.entry("textsf", "mathsf"),
          Map.entry("texttt", "mathtt"));

  /** Commands of Ott and of other packages, by the nearest that needs none. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("ottkw", "mathbf"),
          Map.entry("ottnt", "mathit"),
          Map.entry("ottmv", "mathit"),
          Map.entry("ottsym", "mathord"),
          Map.entry("ensuremath", "mathord"),
          Map.entry("operatorname", "mathrm"),
          Map.entry("boldsymbol", "mathbf"),
          Map.entry("mathscr", "mathcal"),
          Map.entry("overset", "stackrel"),
          Map.entry("implies", "Longrightarrow"),
          Map.entry("lvert", "vert"),
          Map.entry("rvert", "vert"));

  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\[\\[(?!\\[)\\s*+(.{1,200}?)\\s*]]|\\\\([a-zA-Z]+|.)\\s*|.");

  private static final int LONGEST = 1000;

  /** Latex with gaps: there is one more piece of it than there are quotations between them. */
  public record Template(List<String> pieces, List<String> quotations) {}

  private final Matcher token;
  private final List<String> pieces = new ArrayList<>();
  private final List<String> quotations = new ArrayList<>();
  private final StringBuilder latex = new StringBuilder();
  private int depth;

  private MathReader(String text) {
    this.token = TOKEN.matcher(text);
  }

  /** Returns {@code text} with a gap for each {@code [[quotation]]}, unless it may do harm. */
  public static Optional<Template> read(String text) {
    MathReader reader = new MathReader(text);
    if (text.length() > LONGEST || !reader.row(false)) {
      return Optional.empty();
    }
    reader.pieces.add(reader.latex.toString());
    return Optional.of(new Template(reader.pieces, reader.quotations));
  }

  /** Reads to the end of a group, or outside any, of the text. */
  private boolean row(boolean isText) {
    // TeX refuses a second superscript, and what fills a gap may end in one.
    String vacant = "";
    while (token.find()) {
      String next = token.group();
      if (next.equals("}")) {
        return depth > 0;
      }
      if (next.equals("^") || next.equals("_")) {
        latex.append(vacant.contains(next) ? "" : "{}").append(next);
        vacant = (vacant.contains(next) ? vacant : "^_").replace(next, "");
        if (!argument(false)) {
          return false;
        }
      } else if (next.isBlank() || (isText && next.equals("$"))) {
        latex.append(isText && next.isBlank() ? "\\ " : "");
      } else {
        boolean isGap = token.group(1) != null;
        if (!item(isText)) {
          return false;
        }
        vacant = isGap || latex.toString().endsWith("}") ? "" : "^_";
      }
    }
    return depth == 0;
  }

  private boolean argument(boolean isText) {
    while (token.find()) {
      if (!token.group().isBlank()) {
        return group(isText);
      }
    }
    return false;
  }

  /** Writes the group or the one item that starts with the present token, in braces. */
  private boolean group(boolean isText) {
    latex.append('{');
    boolean isSound =
        ++depth <= MathRows.DEEPEST && (token.group().equals("{") ? row(isText) : item(isText));
    depth--;
    latex.append('}');
    return isSound;
  }

  private boolean item(boolean isText) {
    String next = token.group();
    if (token.group(1) != null) {
      quotations.add(token.group(1));
      pieces.add(latex.toString());
      latex.setLength(0);
      return true;
    }
    if (token.group(2) != null) {
      return command(SYNONYMS.getOrDefault(token.group(2), token.group(2)));
    }
    if (next.equals("{")) {
      return group(isText);
    }
    Optional<String> sign = next.equals("~") ? Optional.of("\\ ") : Latex.inMath(next);
    sign.ifPresent(latex::append);
    return sign.isPresent();
  }

  private boolean command(String name) {
    if (name.isBlank() || SYMBOLS.contains(name) || Latex.isSymbol(name)) {
      latex.append('\\').append(name.strip()).append(' ');
      return true;
    }
    boolean isText = TEXTS.containsKey(name);
    latex.append('\\').append(TEXTS.getOrDefault(name, name));
    boolean lacksOneArgument =
        name.equals("stackrel") ? argument(false) : isText || WRAPPERS.contains(name);
    return lacksOneArgument && argument(isText);
  }
}
