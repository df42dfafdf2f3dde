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

  /** An array or a lone number; null stays null. */
  public static double[] numbers(JsonElement json) {
    if (json == null || json.isJsonNull()) {
      return null;
    }
    List<JsonElement> items = json.isJsonArray() ? json.getAsJsonArray().asList() : List.of(json);
    return items.stream()
        .mapToDouble(
            x -> (x instanceof JsonObject special ? special.get("number") : x).getAsDouble())
        .toArray();
  }

  public static Statistic statistic(JsonObject row) {
    return withOptions(Statistic.of(row.get("statistic").getAsString()), row);
  }

  public static Statistic withOptions(Statistic statistic, JsonObject row) {
    if (row.has("alternative")) {
      statistic = statistic.alternative(Alternative.of(row.get("alternative").getAsString()));
    }
    statistic = row.has("k0") ? statistic.k0(row.get("k0").getAsInt()) : statistic;
    statistic = row.has("k1") ? statistic.k1(row.get("k1").getAsInt()) : statistic;
    statistic = row.has("s") ? statistic.s(row.get("s").getAsDouble()) : statistic;
    return row.has("tmin") ? statistic.tmin(row.get("tmin").getAsDouble()) : statistic;
  }
}
