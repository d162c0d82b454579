package dev.lucenecpi.solr.values;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.IndexWriter;

/** Tells why we were called, in the places where Solr does not say. */
public final class CallStack {
  /** The methods by which wrappers of terms and doc values pass a call on. */
  private static final Set<String> PASSING_ON =
      Set.of("iterator", "lookupOrd", "lookupTerm", "next", "seekExact");

  private CallStack() {}

  /**
   * Tells whether a writer is deleting by query. An exception would close it, and drop what it has
   * not committed.
   *
   * @return whether nothing may be refused
   */
  public static boolean isInWriter() {
    return has(IndexWriter.class.getName(), "");
  }

  /**
   * Tells whether a method is running, of a class or of one nested in it.
   *
   * @param type the class's name
   * @param method how the method's name starts
   * @return whether this thread is in such a method
   */
  public static boolean has(String type, String method) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> isOf(frame, type) && frame.getMethodName().startsWith(method)));
  }

  /** Tells whether the answer goes straight to one of some classes. It reads only a few frames. */
  static boolean isAskedBy(List<String> types) {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> !passesOn(frame)).findFirst())
        .filter(asker -> types.stream().anyMatch(type -> isOf(asker, type)))
        .isPresent();
  }

  private static boolean passesOn(StackFrame frame) {
    return frame.getClassName().startsWith(CallStack.class.getPackageName())
        || PASSING_ON.contains(frame.getMethodName());
  }

  private static boolean isOf(StackFrame frame, String type) {
    return (frame.getClassName() + "$").startsWith(type + "$");
  }
}
