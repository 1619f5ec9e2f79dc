package dev.reduct.core.internal;

import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Counts;
import dev.reduct.core.Outcome;
import dev.reduct.core.Type;
import dev.reduct.source.Span;
import io.vavr.control.Option;

/** The class behind {@link CommandResult}. */
public record Answer(
    Span span,
    Option<Type> type,
    Option<Outcome> outcome,
    long stepCount,
    Option<Counts> counts,
    Calculus calculus)
    implements CommandResult {}
