package org.exactstrata.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.exactstrata.browser.FrontEnd.Delivery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Renders the pages and data that a real KNIME served when the tests in nodes/ ran inside it. */
class KnimeViewsTest {

  private static final Path VIEWS = Sample.ROOT.resolve("nodes/knime-tests/target/knime/views");

  /** The other nodes' tests name a stratum or level {@code <script>}. */
  private static final Set<String> WITHOUT_STRATA =
      Set.of("adverse-events", "independence", "logistic", "proportion");

  @RegisterExtension static final Browser browser = new Browser();

  @Test
  void everyViewRenders(@TempDir Path folder) throws IOException {
    if (!Files.isDirectory(VIEWS)) {
      System.out.println(
          "Skipped the views of a real KNIME: build with -Dknime.home=DIR to test them.");
    }
    assumeTrue(Files.isDirectory(VIEWS), "No real KNIME has served its views to " + VIEWS);
    List<Path> views;
    try (Stream<Path> folders = Files.list(VIEWS)) {
      views = folders.sorted().toList();
    }
    List<String> titles = new ArrayList<>();
    for (Path view : views) {
      for (Delivery delivery : Delivery.values()) {
        titles.add(render(view, delivery, folder));
      }
      browser.screenshot(
          Files.createDirectories(Sample.FOLDER).resolve("knime-" + view.getFileName() + ".png"),
          1000);
    }
    long nodes =
        Files.readAllLines(Sample.ROOT.resolve("plugin.xml")).stream()
            .filter(line -> line.contains("factory-class"))
            .count();
    assertThat(Set.copyOf(titles)).as("a title for each node").hasSize((int) nodes);
  }

  private static String render(Path view, Delivery delivery, Path folder) throws IOException {
    Path page = view.resolve("index.html");
    new FrontEnd(browser, folder)
        .host(page, Files.readString(view.resolve("initial-data.json")), delivery);

    assertThat(browser.text("h1 + .finding")).as("%s", view).endsWith(".");
    assertThat(browser.count("figure svg")).as("%s", view).isPositive();
    assertThat(browser.count("script")).as("%s", view).isZero();
    if (!WITHOUT_STRATA.contains(view.getFileName().toString())) {
      assertThat(browser.text("main")).as("%s", view).contains("<script>");
    }
    assertThat(browser.layoutFaults()).as("%s", view).isEmpty();
    assertThat(browser.consoleMessages()).as("%s", view).isEmpty();
    assertThat(browser.requests())
        .containsExactly(
            folder.resolve("front-end.html").toUri().toString(), page.toUri().toString());
    return browser.text("h1");
  }
}
