package dev.reduct.core.typing;

import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;

/**
 * An error that ends a check. It is no {@link Rejection}, so the checker tries no other rule, which
 * would find the assumptions of a comparison that was broken off.
 */
final class Fatal extends RuntimeException {
  final Rejection error;

  Fatal(Rejection error) {
    super(null, null, false, false);
    this.error = error;
  }

  static Fatal tooLarge(String message) {
    return new Fatal(Sizes.tooLarge(null, message));
  }

  @Override
  public String getMessage() {
    return error.getMessage();
  }
}
