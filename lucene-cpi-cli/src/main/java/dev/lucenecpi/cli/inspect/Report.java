package dev.lucenecpi.cli.inspect;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lucenecpi.cli.index.Format;
import dev.lucenecpi.measure.Band;
import dev.lucenecpi.measure.Units;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Prints estimates for people or for programs. */
final class Report {
  private static final String ROW = "  %-8s %10s %12s %12s%n";

  private Report() {}

  static void printText(List<Estimate> estimates, PrintWriter out) {
    for (Estimate estimate : estimates) {
      out.print(
          Units.format(
              "%s: %,d %s, %s, now in %s%n",
              estimate.field(),
              estimate.terms(),
              estimate.terms() == 1 ? "term" : "terms",
              Units.bytes((double) estimate.termBytes()),
              String.join("+", estimate.formats())));
      out.print(Units.format(ROW, "", "size", "rare *x*", "mid *x*"));
      for (Format format : Estimate.FORMATS) {
        Cost cost = estimate.in(format);
        out.print(
            Units.format(
                ROW,
                format,
                Units.bytes(cost.bytes()),
                time(cost, Band.RARE),
                time(cost, Band.MID)));
      }
      if (estimate.isQuickAlready()) {
        out.println("  Little to gain: no pattern took the default format a millisecond.");
      }
      out.println();
    }
    out.println(
        "These are estimates from a sample, best field first. 'cpi inspect --help' explains them.");
  }

  private static String time(Cost cost, Band band) {
    return cost.nanos().containsKey(band) ? Units.nanos(cost.nanos(band)) : "-";
  }

  static void printJson(List<Estimate> estimates, PrintWriter out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeArrayFieldStart("fields");
      for (Estimate estimate : estimates) {
        write(estimate, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.println();
  }

  private static void write(Estimate estimate, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", estimate.field());
    json.writeNumberField("terms", estimate.terms());
    json.writeNumberField("termBytes", estimate.termBytes());
    json.writeFieldName("formats");
    json.writeArray(estimate.formats().toArray(String[]::new), 0, estimate.formats().size());
    json.writeObjectFieldStart("estimates");
    for (Format format : Estimate.FORMATS) {
      Cost cost = estimate.in(format);
      json.writeObjectFieldStart(format.toString());
      json.writeNumberField("bytes", Math.round(cost.bytes()));
      for (Band band : Estimate.BANDS) {
        json.writeFieldName(band.name().toLowerCase(Locale.ROOT) + "Nanos");
        if (cost.nanos().containsKey(band)) {
          json.writeNumber(Math.round(cost.nanos(band)));
        } else {
          json.writeNull();
        }
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
