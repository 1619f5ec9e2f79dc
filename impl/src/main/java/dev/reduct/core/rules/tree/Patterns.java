package dev.reduct.core.rules.tree;

import dev.reduct.core.Pattern;
import java.util.List;

/** The payload of {@link Head#MATCH}: a pattern for each arm. */
public record Patterns(List<Pattern> all) {}
