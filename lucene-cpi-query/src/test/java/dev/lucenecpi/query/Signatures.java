package dev.lucenecpi.query;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The API as lines of text, each a fact that a user's program or configuration may rely on. A
 * compatible change only adds lines. What is internal or experimental has none. The plugins need
 * their servers to load, so their names are read from their sources.
 */
final class Signatures {
  private static final Pattern API_SOURCE =
      Pattern.compile(
          "lucene-cpi-(?:codec|query)/src/main/\\w+/(dev/lucenecpi/(?:codec|query)/[A-Z]\\w*)\\.java");
  private static final Pattern PLUGIN_SOURCE =
      Pattern.compile(
          "plugins/(solr|elasticsearch|opensearch|node-common)/src/main/\\w+/(dev/.*)\\.java");
  private static final Pattern PLUGIN_CLASS =
      Pattern.compile("(?m)^public (?:final )?class \\w+\\s+extends");
  private static final Pattern SETTING = Pattern.compile("\"((?:index\\.)?cpi\\.[\\w.]+)\"");
  private static final Pattern ROUTE = Pattern.compile("new Route\\((\\w+), \"(\\S+)\"");

  /** The classes whose constants name codecs, queries, field types and their parameters. */
  private static final Pattern NAMING_CLASS =
      Pattern.compile(".*\\.(CpiCodecs|CpiCodecFactory|CpiQParser|Patterns|WildcardType)");

  private static final Pattern NAME =
      Pattern.compile("static final String \\w+ =\\s+\"([a-z]\\w*)\";");

  private static final Pattern UNPROMISED_TYPE =
      Pattern.compile("(?m)^ \\* @lucene\\.(internal|experimental)");
  private static final Pattern UNPROMISED_MEMBER =
      Pattern.compile(
          "(?m)^ {3,}\\* @lucene\\.(?:internal|experimental)\\s+\\*/[^(=;{]*?(\\w+) ?[(=;]");

  private final SortedSet<String> lines = new TreeSet<>();

  /** The names of such members in the source file at hand. */
  private List<String> unpromised = List.of();

  private Signatures() {}

  /** Describes the checkout at {@code root}, whose libraries must be on the class path. */
  static SortedSet<String> of(Path root) throws IOException, ReflectiveOperationException {
    Signatures signatures = new Signatures();
    for (Path file : sources(root)) {
      String path = root.relativize(file).toString().replace('\\', '/');
      var api = API_SOURCE.matcher(path);
      var plugin = PLUGIN_SOURCE.matcher(path);
      if (api.matches() && isPromised(file) && isPublic(file)) {
        signatures.unpromised =
            UNPROMISED_MEMBER
                .matcher(Files.readString(file))
                .results()
                .map(found -> found.group(1))
                .toList();
        signatures.addType(Class.forName(api.group(1).replace('/', '.')));
      } else if (plugin.matches()) {
        signatures.addPlugin(plugin.group(1), plugin.group(2).replace('/', '.'), file);
      }
    }
    return signatures.lines;
  }

  /**
   * Not a walk of the whole checkout, where other tests make and delete files under {@code target}.
   */
  private static List<Path> sources(Path root) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module :
        List.of(
            "lucene-cpi-codec",
            "lucene-cpi-query",
            "plugins/solr",
            "plugins/elasticsearch",
            "plugins/opensearch",
            "plugins/node-common")) {
      Path main = root.resolve(module).resolve("src/main");
      if (Files.exists(main)) {
        try (Stream<Path> files = Files.walk(main)) {
          files.forEach(sources::add);
        }
      }
    }
    return sources;
  }

  private static boolean isPublic(Path source) throws IOException {
    return Files.readString(source).contains("\npublic ");
  }

  private static boolean isPromised(Path source) throws IOException {
    return !UNPROMISED_TYPE.matcher(Files.readString(source)).find();
  }

  private void addPlugin(String host, String type, Path source) throws IOException {
    String text = Files.readString(source);
    SETTING.matcher(text).results().forEach(found -> lines.add("plugin setting " + found.group(1)));
    ROUTE
        .matcher(text)
        .results()
        .forEach(
            found ->
                lines.add("plugin route " + host + " " + found.group(1) + " " + found.group(2)));
    if (NAMING_CLASS.matcher(type).matches()) {
      NAME.matcher(text)
          .results()
          .forEach(found -> lines.add("plugin name " + host + " " + found.group(1)));
    }
    if (PLUGIN_CLASS.matcher(text).find() && (type.endsWith("Plugin") || isPromised(source))) {
      lines.add("plugin class " + type);
    }
  }

  private void addType(Class<?> type) throws ReflectiveOperationException {
    add(type, type.isInterface() ? "is an interface" : "is a class");
    if (!Modifier.isAbstract(type.getModifiers())) {
      add(type, "is concrete");
    }
    if (!Modifier.isFinal(type.getModifiers())) {
      List<String> required =
          Stream.of(type.getDeclaredMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted()
              .toList();
      add(type, "can be extended by implementing " + required);
    }
    addSupertypes(type, type);
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      addMember(type, constructor, constructor.toGenericString());
    }
    for (Class<?> owner = type; owner != null && isOurs(owner); owner = owner.getSuperclass()) {
      addMembers(type, owner);
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (isVisible(nested.getModifiers())) {
        addType(nested);
      }
    }
  }

  private void addSupertypes(Class<?> type, Class<?> from) {
    Stream.concat(Stream.ofNullable(from.getSuperclass()), Stream.of(from.getInterfaces()))
        .forEach(
            parent -> {
              if (isOurs(parent)) {
                addSupertypes(type, parent);
              }
              if (parent != Object.class
                  && Modifier.isPublic(parent.getModifiers())
                  && (!isOurs(parent) || parent.getPackageName().matches(".*\\.(codec|query)"))) {
                add(type, "extends " + parent.getName());
              }
            });
  }

  private void addMembers(Class<?> type, Class<?> owner) throws IllegalAccessException {
    for (Method method : owner.getDeclaredMethods()) {
      if (!isInherited(type, method)) {
        addMember(type, method, method.toGenericString());
      }
    }
    for (Field field : owner.getDeclaredFields()) {
      boolean isName =
          field.getType() == String.class
              && Modifier.isStatic(field.getModifiers())
              && Modifier.isPublic(field.getModifiers());
      addMember(type, field, field.toGenericString() + (isName ? " = " + field.get(null) : ""));
    }
  }

  /** An override of Lucene's or Java's method may come and go, and differs between Lucene lines. */
  private static boolean isInherited(Class<?> type, Method method) {
    for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
      if (!isOurs(parent)
          && Stream.of(parent.getDeclaredMethods())
              .anyMatch(
                  other ->
                      other.getName().equals(method.getName())
                          && other.getReturnType() == method.getReturnType()
                          && List.of(other.getParameterTypes())
                              .equals(List.of(method.getParameterTypes())))) {
        return true;
      }
    }
    return false;
  }

  private void addMember(Class<?> type, Member member, String signature) {
    if (isVisible(member.getModifiers())
        && !member.isSynthetic()
        && !unpromised.contains(member.getName())) {
      add(
          type,
          signature
              .replace(" " + member.getDeclaringClass().getName() + ".", " ")
              .replace("java.lang.", ""));
    }
  }

  private void add(Class<?> type, String fact) {
    lines.add(type.getName() + ": " + fact);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.lucenecpi.");
  }
}
