package dev.reduct.display.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.ProofNodes;
import dev.reduct.markup.BookSigns;
import dev.reduct.markup.Json;
import dev.reduct.markup.Page;
import dev.reduct.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A page. Each pane of a scene is written as a change to the pane before it. */
public final class HtmlMedium extends Medium {
  private final Page page;
  private final PaneEncoder encoder = new PaneEncoder();
  private List<String> previous = List.of();

  public HtmlMedium(String title, Consumer<String> lines) {
    this.page = new Page(title, lines);
  }

  @Override
  public void print(String line) {
    previous = List.of();
    page.add(JsonMedium.output(line));
  }

  @Override
  public void printCode(String line) {
    print(BookSigns.in(line));
  }

  @Override
  void draw(Drawing scene) {
    if (scene.rule().isEmpty()) {
      previous = List.of();
    }
    List<String> panes = encoder.encode(scene.panes().get());
    List<List<Object>> patches = new ArrayList<>();
    for (int i = 0; i < panes.size(); i++) {
      patches.add(Patch.between(i < previous.size() ? previous.get(i) : "", panes.get(i)));
    }
    page.add(
        Json.event(previous.isEmpty() ? "start" : "step")
            .with("rule", scene.rule().getOrNull())
            .with("panes", patches));
    previous = panes;
  }

  @Override
  public void show(Derivation derivation) {
    page.add(ProofNodes.forPage(derivation));
  }

  @Override
  public void show(Diagnostics diagnostics) {
    diagnostics.all().forEach(it -> page.add(JsonMedium.diagnostic(it)));
  }

  /** What is printed from now on is no result of the last run. */
  @Override
  public void summarize(Supplier<Json> result) {
    page.add(Json.event("end"));
  }

  @Override
  void end() {
    page.end();
  }
}
