package dev.lucenecpi.pattern;

import dev.lucenecpi.bytes.Prefixes;
import dev.lucenecpi.bytes.Utf8;
import dev.lucenecpi.match.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * Makes a wildcard's probes. Each starts at the end of a run of given characters and reads back
 * through its piece.
 */
final class WildcardProbes {
  /** Each probe costs a search in every partition, and the longest runs are seldom all common. */
  private static final int MAX_PROBES = 4;

  /** More characters than this narrow a search no further, and the matcher checks the rest. */
  private static final int MAX_CHARACTERS = 256;

  private static final int NODE_BYTES = 120;

  /** A run of given characters in a piece, {@code end} exclusive. */
  private record Run(int piece, int end, int length) {}

  private final List<Piece> pieces;

  private WildcardProbes(List<Piece> pieces) {
    this.pieces = pieces;
  }

  static List<Probe> of(List<Piece> pieces) {
    WildcardProbes builder = new WildcardProbes(pieces);
    List<Probe> probes = new ArrayList<>();
    for (Run run : builder.longestRuns()) {
      probes.add(builder.probe(run));
    }
    return probes;
  }

  /** The heap of all the probes, of which several may read through one piece. */
  static long bytes(List<Piece> pieces) {
    List<Run> runs = new WildcardProbes(pieces).longestRuns();
    return NODE_BYTES * runs.stream().mapToLong(run -> Math.min(run.end, MAX_CHARACTERS)).sum();
  }

  private List<Run> longestRuns() {
    List<Run> runs = new ArrayList<>();
    // A literal first piece is the prefix, which needs no probe.
    for (int index = pieces.get(0).isLiteral() ? 1 : 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      for (int end = 1, length = 0; end <= piece.length(); end++) {
        length = piece.isAny(end - 1) ? 0 : length + 1;
        if (length > 0 && (end == piece.length() || piece.isAny(end))) {
          runs.add(new Run(index, end, length));
        }
      }
    }
    runs.sort(Comparator.comparingInt(Run::length).reversed());
    return runs.subList(0, Math.min(runs.size(), MAX_PROBES));
  }

  private Probe probe(Run run) {
    Piece piece = pieces.get(run.piece);
    int start = Math.max(0, run.end - MAX_CHARACTERS);
    while (piece.isAny(start)) {
      start++;
    }
    ProbeNode node = ProbeNode.FOUND;
    if (run.piece == 0 && start == 0) {
      node = new ProbeNode();
      node.setFoundAtStart();
    }
    for (int i = start; i < run.end; i++) {
      node = piece.isAny(i) ? anyCharacter(node) : oneOf(piece.variants(i), node);
    }
    boolean reachesEnd = run.end == piece.length();
    boolean atEnd = reachesEnd && run.piece == pieces.size() - 1;
    return new Probe(node, atEnd, reachesEnd && start == 0 && decidesAlone(run.piece));
  }

  /** Whether finding one piece, in a term that has the prefix, is all there is to check. */
  private boolean decidesAlone(int index) {
    int last = pieces.size() - 1;
    for (int other = 1; other <= last; other++) {
      if (other != index && pieces.get(other).length() > 0) {
        return false;
      }
    }
    Piece first = pieces.get(0);
    return index == 0 || first.length() == 0 || (index == last && apart(first, pieces.get(last)));
  }

  /** Whether a prefix and a suffix can never share bytes of a term, as they do in ab*ba and aba. */
  private static boolean apart(Piece first, Piece last) {
    if (!first.isLiteral() || !last.isLiteral()) {
      return false;
    }
    BytesRef prefix = first.literalPrefix();
    BytesRef suffix = last.literalPrefix();
    for (int length = Math.min(prefix.length, suffix.length); length > 0; length--) {
      if (Prefixes.overlap(prefix, suffix, length)) {
        return false;
      }
    }
    return true;
  }

  private static ProbeNode anyCharacter(ProbeNode next) {
    ProbeNode inside = new ProbeNode();
    inside.add(Utf8.MIN_TRAIL, Utf8.MAX_TRAIL, inside);
    inside.add(Utf8.MIN_LEAD, Utf8.MAX_LEAD, next);
    ProbeNode node = new ProbeNode();
    node.add(0, Utf8.MIN_TRAIL - 1, next);
    node.add(Utf8.MIN_TRAIL, Utf8.MAX_TRAIL, inside);
    return node;
  }

  private static ProbeNode oneOf(int[] codePoints, ProbeNode next) {
    ProbeNode root = new ProbeNode();
    for (int i = 0; i < codePoints.length; i++) {
      BytesRef bytes = Utf8.encode(codePoints, i, i + 1);
      ProbeNode node = root;
      for (int at = bytes.length - 1; at >= 0; at--) {
        int label = bytes.bytes[at] & 0xFF;
        ProbeNode target = node.follow(label);
        if (target == null) {
          target = at == 0 ? next : new ProbeNode();
          node.add(label, label, target);
        }
        node = target;
      }
    }
    return root;
  }
}
