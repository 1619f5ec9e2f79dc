package dev.reduct.choreography.parse;

import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An arm of a match.
 *
 * @param location the l of {@code l.left}
 * @param head the place of all that precedes the arrow
 */
public record RawArm<T>(
    @Nullable Role location, boolean isLeft, RawPattern pattern, T body, Span head) {}
