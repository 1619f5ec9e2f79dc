package dev.reduct.choreography.internal;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Messages as a sequence diagram in Mermaid. */
public final class SequenceDiagram {
  /** What Mermaid would read as the end of the statement, an entity, a tag or a formula. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          "[#;\\p{Cc}\\u2028\\u2029]|<(?=\\S)|&(?=[\\w#])|%(?=%)|\\$(?=\\$)|(?<=\\\\)\\\\(?=n)");

  /** The words that Mermaid, whatever their case, does not take for a participant. */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("accdescr acctitle activate actor alt and as autonumber box break create critical"
                  + " deactivate destroy details else end link links loop note off opt option over"
                  + " par par_over participant properties rect sequencediagram title")
              .split(" "));

  private SequenceDiagram() {}

  public static String of(Collection<Role> locations, List<? extends Communication> messages) {
    StringJoiner diagram = new StringJoiner("\n  ").add("sequenceDiagram");
    for (Role l : locations) {
      diagram.add("participant " + idOf(l) + (idOf(l).equals(l.name()) ? "" : " as " + l));
    }
    messages.forEach(message -> diagram.add(arrow(message)));
    return diagram.toString();
  }

  private static String arrow(Communication message) {
    String from = idOf(message.sender());
    String to = idOf(message.receiver());
    return switch (message) {
      case Communication.Value it -> from + "->>" + to + ": " + escaped(Part.Data.of(it.value()));
      case Communication.Selection it -> from + "-->>" + to + ": select " + it.label();
    };
  }

  /** No location starts with a digit, so this is the name of no other. */
  private static String idOf(Role l) {
    String firstWord = l.name().replaceFirst("'.*", "").toLowerCase(Locale.ROOT);
    return KEYWORDS.contains(firstWord) ? "0" + l : l.name();
  }

  private static String escaped(Part value) {
    String text = SPECIAL.matcher(value.toString()).replaceAll(it -> entity(it.group().charAt(0)));
    // After these words, Mermaid takes a colon and an entity for a colour.
    boolean looksLikeStyle = text.contains("style") || text.contains("classDef");
    return looksLikeStyle ? text.replace(":", entity(':')) : text;
  }

  private static String entity(int character) {
    return "#" + character + ";";
  }
}
