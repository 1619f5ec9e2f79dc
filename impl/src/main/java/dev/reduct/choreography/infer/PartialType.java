package dev.reduct.choreography.infer;

import dev.reduct.choreography.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type or a location that may have unknown parts: a node of the union-find forest. */
final class PartialType {
  enum Kind {
    UNKNOWN,
    LOCATION,
    UNIT,
    /** A unit at each location of the text. */
    EVERYWHERE,
    INT,
    BOOL,
    STRING,
    LIST,
    PRODUCT,
    SUM,
    AT,
    ARROW
  }

  /** A link in the list of the partial types that have a certain part. */
  static final class Use {
    final PartialType whole;
    @Nullable Use next;

    private Use(PartialType whole) {
      this.whole = whole;
    }
  }

  private static final int LEVELS_SHOWN = 6;

  final Kind kind;
  final List<PartialType> parts;
  final @Nullable Role location;

  /** The partial types whose locations include those of this one. */
  final List<PartialType> includers = new ArrayList<>(0);

  /** For an arrow, once they are solved. */
  final List<Role> participants = new ArrayList<>(0);

  /** The last search that came by. */
  @Nullable Object visitor;

  private PartialType representative = this;
  private @Nullable Use firstUse;
  private @Nullable Use lastUse;

  PartialType(Kind kind, List<PartialType> parts, @Nullable Role location) {
    this.kind = kind;
    this.parts = parts;
    this.location = location;
    for (PartialType part : parts) {
      Use use = new Use(this);
      part.root().addUses(use, use);
    }
  }

  /** Returns the first of the partial types that have this root as a part. */
  @Nullable Use uses() {
    return firstUse;
  }

  PartialType root() {
    PartialType partial = this;
    while (partial.representative != partial) {
      partial.representative = partial.representative.representative;
      partial = partial.representative;
    }
    return partial;
  }

  /** Makes this root one with another. */
  void become(PartialType other) {
    representative = other;
    if (firstUse != null) {
      other.addUses(firstUse, Objects.requireNonNull(lastUse));
    }
  }

  private void addUses(Use first, Use last) {
    if (lastUse == null) {
      firstUse = first;
    } else {
      lastUse.next = first;
    }
    lastUse = last;
  }

  PartialType first() {
    return parts.getFirst();
  }

  PartialType second() {
    return parts.getLast();
  }

  /** Returns the part on one side. */
  PartialType side(boolean isFirst) {
    return isFirst ? first() : second();
  }

  /** Returns the text for a diagnostic, with {@code _} for what is unknown. */
  @Override
  public String toString() {
    return root().text(LEVELS_SHOWN);
  }

  private String text(int levels) {
    if (levels == 0 && !parts.isEmpty()) {
      return "...";
    }
    return switch (kind) {
      case UNKNOWN -> "_";
      case EVERYWHERE -> "*.unit";
      case LOCATION -> String.valueOf(location);
      case UNIT, INT, BOOL, STRING -> kind.name().toLowerCase(Locale.ROOT);
      case LIST -> "list " + operand(first(), Kind.LIST, levels);
      case AT -> first() + "." + operand(second(), Kind.LIST, levels);
      case PRODUCT ->
          operand(first(), Kind.PRODUCT, levels) + " * " + operand(second(), Kind.PRODUCT, levels);
      case SUM ->
          operand(first(), Kind.PRODUCT, levels) + " + " + operand(second(), Kind.PRODUCT, levels);
      case ARROW ->
          operand(first(), Kind.ARROW, levels) + " -> " + second().root().text(levels - 1);
    };
  }

  /** Returns a part, in parentheses unless it holds together more tightly than {@code tightest}. */
  private static String operand(PartialType part, Kind tightest, int levels) {
    PartialType root = part.root();
    boolean isLoose =
        switch (root.kind) {
          case ARROW -> true;
          case PRODUCT, SUM -> tightest != Kind.ARROW;
          default -> root.kind == Kind.LIST && tightest == Kind.LIST;
        };
    return isLoose ? "(" + root.text(levels - 1) + ")" : root.text(levels - 1);
  }
}
