package org.noncross;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the tables under tests/. */
public final class Tables {
  private Tables() {}

  public static List<JsonObject> rows(String file) {
    try {
      String text = Files.readString(Path.of(System.getProperty("noncross.tests"), file));
      return JsonParser.parseString(text).getAsJsonArray().asList().stream()
          .map(JsonElement::getAsJsonObject)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] numbers(JsonElement array) {
    return array == null || array.isJsonNull()
        ? null
        : array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  public static Statistic statistic(JsonObject row) {
    Statistic statistic =
        Statistic.of(row.get("statistic").getAsString())
            .alternative(Alternative.of(row.get("alternative").getAsString()));
    statistic = row.has("k0") ? statistic.k0(row.get("k0").getAsInt()) : statistic;
    statistic = row.has("k1") ? statistic.k1(row.get("k1").getAsInt()) : statistic;
    statistic = row.has("s") ? statistic.s(row.get("s").getAsDouble()) : statistic;
    return row.has("tmin") ? statistic.tmin(row.get("tmin").getAsDouble()) : statistic;
  }
}
