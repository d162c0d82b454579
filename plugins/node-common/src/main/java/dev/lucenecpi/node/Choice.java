package dev.lucenecpi.node;

import static dev.lucenecpi.node.IdleSettings.noEffect;
import static dev.lucenecpi.node.SettingRules.DEFAULT_FORMAT;
import static dev.lucenecpi.node.SettingRules.FIELDS;
import static dev.lucenecpi.node.SettingRules.FORMAT;
import static dev.lucenecpi.node.SettingRules.SCAN_BELOW;
import static dev.lucenecpi.node.SettingRules.SHARE_DOC_VALUES;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.lucenecpi.codec.CpiCodec;
import dev.lucenecpi.codec.CpiFastPostingsFormat;
import dev.lucenecpi.codec.CpiPostingsFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.jspecify.annotations.Nullable;

/**
 * What an index's settings choose among its fields.
 *
 * @lucene.internal
 */
public final class Choice {
  private final Mapping mapping;
  private final List<String> patterns;
  private final List<Pattern> globs;
  private final @Nullable String givenFormat;
  private final @Nullable Sharing givenSharing;
  private final int scanBelow;

  /** Takes the values of the {@link SettingRules settings}, with null or -1 for one not given. */
  public Choice(
      Mapping mapping,
      List<String> patterns,
      @Nullable String format,
      @Nullable String sharing,
      int scanBelow) {
    this.mapping = mapping;
    this.patterns = List.copyOf(patterns);
    this.globs = patterns.stream().map(Choice::glob).toList();
    this.givenFormat = format;
    this.givenSharing = sharing == null ? null : Sharing.parse(sharing);
    this.scanBelow = scanBelow;
  }

  /** Returns the host's codec with the chosen fields in our formats. */
  public Codec wrap(Codec stock) {
    CpiCodec codec = new CpiCodec(stock, postingsFormat(), this::includes);
    return sharesDocValues() && stock.docValuesFormat() instanceof PerFieldDocValuesFormat
        ? codec.withSharedDocValues()
        : codec.withoutSharedDocValues();
  }

  private PostingsFormat postingsFormat() {
    if (scanBelow < 0) {
      return PostingsFormat.forName(format());
    }
    return format().equals(CpiFastPostingsFormat.NAME)
        ? new CpiFastPostingsFormat().scanningBelow(scanBelow)
        : new CpiPostingsFormat().scanningBelow(scanBelow);
  }

  public boolean includes(String field) {
    return globs.stream().anyMatch(glob -> glob.matcher(field).matches())
        && obstacleTo(field).isEmpty();
  }

  public boolean sharesDocValues() {
    return givenSharing != Sharing.NEVER && obstacleToSharing().isEmpty();
  }

  /** Says of each setting, or listed name, that can do nothing why that is so. */
  public List<String> idleSettings() {
    List<String> idle = new ArrayList<>();
    for (String pattern : patterns) {
      obstacleToAll(pattern).ifPresent(why -> idle.add(noEffect(FIELDS + ": " + pattern, why)));
    }
    String noFields = "[" + FIELDS + "] is empty";
    if (givenFormat != null && patterns.isEmpty()) {
      idle.add(noEffect(FORMAT, noFields));
    }
    if (givenSharing != null && patterns.isEmpty()) {
      idle.add(noEffect(SHARE_DOC_VALUES, noFields));
    } else if (givenSharing != null && givenSharing != Sharing.NEVER) {
      obstacleToSharing().ifPresent(why -> idle.add(noEffect(SHARE_DOC_VALUES, why)));
    }
    if (scanBelow >= 0 && patterns.isEmpty()) {
      idle.add(noEffect(SCAN_BELOW, noFields));
    }
    return idle;
  }

  private String format() {
    return requireNonNullElse(givenFormat, DEFAULT_FORMAT);
  }

  private Optional<String> obstacleToAll(String pattern) {
    if (!pattern.contains("*")) {
      return obstacleTo(pattern);
    }
    return mapping.namesMatching(pattern).stream().anyMatch(this::includes)
        ? Optional.empty()
        : Optional.of("it matches no indexed keyword or text field so far");
  }

  private Optional<String> obstacleTo(String name) {
    Mapping.Field field = mapping.field(name);
    if (field == null) {
      return Optional.of("no such field is mapped so far");
    }
    if (!field.name().equals(name)) {
      return Optional.of("it is another name for [" + field.name() + "]");
    }
    if (!field.holdsText()) {
      return Optional.of("its type is [" + field.type() + "], not keyword or text");
    }
    return field.indexed() ? Optional.empty() : Optional.of("the field is not indexed");
  }

  private Optional<String> obstacleToSharing() {
    if (givenSharing != Sharing.ALWAYS && !format().equals(CpiFastPostingsFormat.NAME)) {
      return Optional.of(
          "only ["
              + CpiFastPostingsFormat.NAME
              + "] shares its terms, unless the value is [always]");
    }
    return mapping.needsOwnDocValues()
        ? Optional.of("this kind of index has its own format for doc values")
        : Optional.empty();
  }

  private static Pattern glob(String pattern) {
    return Pattern.compile(
        Arrays.stream(pattern.split("\\*", -1)).map(Pattern::quote).collect(joining(".*")),
        Pattern.DOTALL);
  }
}
