package dev.reduct.print.internal;

import java.util.List;

/** The part at {@code path} of the term of a state. */
public record Spot<S, T>(Lens<S, T> lens, List<Integer> path) {}
