package org.exactstrata.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Word reports, and figures that go over pages. */
class PagedReportsTest {

  private static final String DOCUMENT = "word/document.xml";
  private static final String SITES = "--cells a,b,c,d --label site --method exact --figure-dpi 50";

  @TempDir Path folder;

  private static String sites(int count) {
    StringBuilder text = new StringBuilder("site,a,b,c,d\n");
    for (int site = 1; site <= count; site++) {
      text.append("Site" + site + "," + (1 + site % 3) + ",9,2,20\n");
    }
    return text.toString();
  }

  private static List<String> siteNames(String text) {
    return Pattern.compile("Site\\d+").matcher(text).results().map(MatchResult::group).toList();
  }

  /** The parts of the Word report that are XML, each of which must parse. */
  private Map<String, Element> word(String analysis, String rows, String options) throws Exception {
    Path file = folder.resolve("report.docx");
    Cli run = Cli.onText(analysis, rows, options + " --report " + file);
    assertThat(run.status()).as(run.err()).isZero();
    Map<String, Element> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry part : zip.stream().filter(each -> !each.getName().endsWith("png")).toList()) {
        parts.put(
            part.getName(),
            DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(zip.getInputStream(part).readAllBytes()))
                .getDocumentElement());
      }
      for (Element link : all(parts.get("word/_rels/document.xml.rels"), "Relationship")) {
        assertThat(zip.getEntry("word/" + link.getAttribute("Target"))).isNotNull();
      }
    }
    return parts;
  }

  private static List<Element> all(Element root, String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at)).toList();
  }

  private static List<List<String>> rows(Element document) {
    return all(document, "w:tr").stream()
        .map(row -> all(row, "w:tc").stream().map(Element::getTextContent).toList())
        .toList();
  }

  @Test
  void wordHasTheFindingRealTablesAndLabelsAsText() throws Exception {
    String label = "<w:p>&amp;東京";
    String rows = "trial,site,a,b,c,d\n" + label + ",x,5,5,1,9\n=1+1,y,3,7,3,7\n";
    Map<String, Element> parts = word("odds-ratio", rows, SITES + " --by trial");
    Element document = parts.get(DOCUMENT);
    assertThat(document.getTextContent())
        .contains("odds ratio is", "methods section", "--by trial");
    assertThat(rows(document)).extracting(row -> row.get(0)).contains(label, "=1+1");
    assertThat(parts.get("word/media/figure1.svg").getTextContent()).contains(label);
    assertThat(all(parts.get("word/styles.xml"), "w:style"))
        .extracting(style -> style.getAttribute("w:styleId"))
        .containsAll(
            all(document, "w:pStyle").stream().map(use -> use.getAttribute("w:val")).toList());
  }

  @Test
  void aReportIsReplacedByTheSameBytesButAManuscriptIsNot() throws IOException {
    Path file = folder.resolve("paper.docx");
    String options = SITES + " --report " + file;
    assertThat(Cli.onText("odds-ratio", sites(2), options).status()).isZero();
    byte[] first = Files.readAllBytes(file);
    assertThat(Cli.onText("odds-ratio", sites(2), options).status()).isZero();
    assertThat(file).hasBinaryContent(first);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      zip.write("<Types/>".getBytes(UTF_8));
    }
    Cli.onText("odds-ratio", sites(2), options).assertRefused("not an unchanged Word report");
  }

  @Test
  void aLongForestPlotHasEachStratumOnceAndTheAxisOnEveryPage() throws Exception {
    Path pdf = folder.resolve("forest.pdf");
    List<String> inWord = new ArrayList<>();
    word("odds-ratio", sites(310), SITES + " --figure " + pdf).entrySet().stream()
        .filter(part -> part.getKey().endsWith("svg"))
        .map(
            part ->
                String.join(
                    " ",
                    all(part.getValue(), "text").stream().map(Element::getTextContent).toList()))
        .filter(page -> page.contains("Site"))
        .forEach(inWord::add);
    List<String> inPdf = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        assertThat(document.getPage(page - 1).getMediaBox().getHeight() / 72 * 25.4)
            .isLessThan(271);
        reader.setStartPage(page);
        reader.setEndPage(page);
        inPdf.add(reader.getText(document));
      }
    }
    for (List<String> pages : List.of(inWord, inPdf)) {
      assertThat(pages)
          .hasSizeGreaterThan(5)
          .allMatch(page -> page.contains("log scale") && page.contains("Weight"));
      assertThat(pages).filteredOn(page -> page.contains("Total")).hasSize(1);
      assertThat(siteNames(String.join(" ", pages)))
          .containsExactlyInAnyOrderElementsOf(siteNames(sites(310)));
    }
  }

  @Test
  void matchedSetsAreCountedByTheirPattern() throws Exception {
    StringBuilder sets = new StringBuilder("site,a,b,c,d\n");
    for (int set = 0; set < 12; set++) {
      sets.append(set + (set < 7 ? ",1,0,0,2\n" : set < 9 ? ",0,1,1,1\n" : ",0,0,1,2\n"));
    }
    assertThat(rows(word("odds-ratio", sets.toString(), SITES).get(DOCUMENT)))
        .filteredOn(row -> row.get(0).matches("\\d/1"))
        .extracting(row -> row.subList(0, 3))
        .containsExactly(
            List.of("1/1", "0/2", "7"), List.of("0/1", "0/2", "3"), List.of("0/1", "1/2", "2"));
    assertThat(word("odds-ratio", sites(12), SITES).get(DOCUMENT).getTextContent())
        .doesNotContain("matched");
  }

  @Test
  void baselineCategoriesMakeOneTable() throws Exception {
    String subjects =
        "arm,AGEGR,sex\n"
            + "B,>=65,M\n".repeat(3)
            + "B,<65,\n"
            + "A,<65,F\n".repeat(3)
            + "A,>=65,F\n";
    String options = "--rows arm --rename AGEGR=Age --columns Age --columns sex --figure-dpi 50";

    List<List<String>> rows = rows(word("independence", subjects, options).get(DOCUMENT));

    // Fisher's p-values are 34/70 and 1/35.
    assertThat(rows.subList(1, 7))
        .containsExactly(
            List.of("Age", "", "", "", "0.49"),
            List.of("<65", "3 (75.0)", "1 (25.0)", "4 (50.0)", ""),
            List.of(">=65", "1 (25.0)", "3 (75.0)", "4 (50.0)", ""),
            List.of("sex", "n = 4", "n = 3", "n = 7", "0.029"),
            List.of("F", "4 (100.0)", "0 (0.0)", "4 (57.1)", ""),
            List.of("M", "0 (0.0)", "3 (100.0)", "3 (42.9)", ""));
    assertThat(rows.get(0).get(3)).startsWith("Total").endsWith("8)");
  }

  @Test
  void groupsOfSubjectsHaveTheirOwnDenominators() throws Exception {
    String counts = "site,arm,sex,n\nx,A,F,3\nx,B,M,2\ny,A,M,1\ny,B,F,1\n";
    String options = "--rows arm --columns sex --count n --by site --figure-dpi 50";

    List<List<String>> rows = rows(word("independence", counts, options).get(DOCUMENT));

    assertThat(rows.get(0)).containsExactly("Characteristic", "A", "B", "Total", "p");
    assertThat(rows.get(1)).containsExactly("site = x", "n = 3", "n = 2", "n = 5", "0.10");
  }

  @Test
  void aPageRepeatsTheHeadingOfRowsThatGoOn() throws Exception {
    String options = "--cells a,b,c,d --factors site --figure-dpi 50";

    List<String> pages =
        word("subgroups", sites(70), options).entrySet().stream()
            .filter(part -> part.getKey().endsWith("svg"))
            .map(part -> part.getValue().getTextContent())
            .toList();

    assertThat(pages).hasSizeGreaterThan(1);
    assertThat(pages.get(0)).doesNotContain("continued");
    assertThat(pages.subList(1, pages.size())).allMatch(page -> page.contains("site (continued)"));
  }

  @Test
  void aPaperGetsBothModelsOfAMetaAnalysisWithTheirMarks() throws Exception {
    String studies = "site,a,b,c,d\nx,1,49,9,41\ny,8,42,7,43\nz,2,48,15,35\nw,9,41,6,44\n";

    List<List<String>> rows =
        rows(word("meta-analysis", studies, "--cells a,b,c,d --figure-dpi 50").get(DOCUMENT));

    List<String> common = rows.stream().filter(row -> row.get(0).equals("exact")).toList().get(1);
    List<String> random =
        rows.stream().filter(row -> row.get(0).equals("random-effects")).toList().get(1);
    assertThat(common).noneMatch(cell -> cell.contains("†"));
    assertThat(List.of(random.get(1), random.get(random.size() - 1)))
        .allMatch(cell -> cell.endsWith("†"));
  }
}
