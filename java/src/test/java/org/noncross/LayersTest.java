package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages depend on each other in one direction, and the top one holds only the API. */
class LayersTest {
  private static final Path ROOT = Path.of("src/main/java/org/noncross");

  /** A package may use only those after it. The public API has the empty name. */
  private static final List<String> LAYERS =
      List.of(
          "bridge",
          "cli",
          "",
          "io",
          "inference",
          "plot",
          "fit",
          "twosample",
          "law",
          "correlation",
          "distribution",
          "family",
          "statistic",
          "distance",
          "published",
          "engine",
          "numeric",
          "runtime");

  private static final Pattern USE = Pattern.compile("org\\.noncross\\.(?:([a-z]+)\\.)?[A-Z]");

  private static List<Path> sources(int depth) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT, depth)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
          .toList();
    }
  }

  @Test
  void importsRunOneWay() throws IOException {
    List<String> upward = new ArrayList<>();
    for (Path file : sources(2)) {
      int layer = LAYERS.indexOf(ROOT.relativize(file.getParent()).toString());
      assertTrue(layer >= 0, file + " is in no layer");
      for (Matcher use = USE.matcher(Files.readString(file)); use.find(); ) {
        if (LAYERS.indexOf(use.group(1) == null ? "" : use.group(1)) < layer) {
          upward.add(file + " uses " + use.group());
        }
      }
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void theTopPackageHoldsOnlyPublicTypes() throws IOException {
    assertTrue(sources(1).size() > 10);
    for (Path file : sources(1)) {
      assertTrue(Files.readString(file).contains("\npublic "), file + " is not public");
    }
  }
}
