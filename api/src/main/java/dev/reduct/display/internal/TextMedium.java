package dev.reduct.display.internal;

import dev.reduct.markup.LineBreaker;
import dev.reduct.source.Diagnostics;
import java.util.Objects;
import java.util.function.Consumer;

/** Plain text, no wider than a width. */
public final class TextMedium extends Medium {
  private final int width;
  private final Consumer<String> lines;

  public TextMedium(int width, Consumer<String> lines) {
    this.width = width;
    this.lines = Objects.requireNonNull(lines);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public void print(String line) {
    if (line.length() <= width) {
      lines.accept(line);
    } else {
      line.lines().forEach(it -> lines.accept(LineBreaker.fit(it, width)));
    }
  }

  @Override
  void draw(Drawing scene) {
    if (scene.fitted().isEmpty() || width == Integer.MAX_VALUE) {
      super.draw(scene);
    } else {
      lines.accept(scene.fitted().get().apply(width));
    }
  }

  /** A diagnostic points at columns of the source, so its lines stay whole. */
  @Override
  public void show(Diagnostics diagnostics) {
    lines.accept(diagnostics.render());
  }
}
