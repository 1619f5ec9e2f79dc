package dev.reduct.cell.typing;

import dev.reduct.derivation.Derivation;
import org.jspecify.annotations.Nullable;

/** The type of a phrase, and its derivation if one was asked for. */
record Typing(Ty type, @Nullable Derivation derivation) {
  Multiset cells() {
    return (Multiset) type;
  }
}
