package dev.reduct.cell.typing;

import dev.reduct.binding.Name;
import org.jspecify.annotations.Nullable;

/** Γ, from its last binding; null is the empty context. Only derivations read it. */
record Context(Name<?> name, Ty type, @Nullable Context earlier) {}
