package dev.lucenecpi.cost;

/**
 * What work on one partition is believed to cost, in nanoseconds. Only the ratios matter, and
 * {@code cpi bench regret} shows how well they fit. Each figure names the benchmark that it was
 * read from, as a middle value over words, URLs and UUIDs.
 *
 * @param indexBytes the size of its permuterm index.
 * @param walked whether its terms are kept only in the permuterm index
 * @param paged whether a read from another part of the file takes a system call
 * @lucene.internal
 */
public record CostModel(
    int terms, int rows, int suffixBytes, int indexBytes, boolean walked, boolean paged) {
  /** One LF step: {@code bench jmh --only rank}. */
  public static final double LF_STEP = 70;

  /** A step passes a level of the wavelet matrix for each bit that a row takes, and two more. */
  private static final double LEVEL = LF_STEP / 4.2;

  private static final int FIXED_LEVELS = 2;

  /**
   * A step from a range ranks at both ends, so it costs so many from a row: {@code bench jmh --only
   * backPerm}.
   */
  public static final int STEPS_PER_RANGE = 2;

  /** Decoding a row in bulk, and its share of the walks after: {@code bench jmh --only decode}. */
  public static final double BULK_ROW = 7;

  /** Opening a permuterm index and counting a short probe in it: {@code bench regret --each}. */
  private static final double SEARCH = 48 * LF_STEP;

  /** Reading a page by a system call: {@code compare --rows mid --storage nio}, less mmap. */
  private static final double PAGE = 1200;

  /** Opening a key block: {@code compare --rows next}. */
  public static final double BLOCK = 100;

  /** Going through the tree to a block that is not the next: {@code compare --rows shape-rest}. */
  public static final double SKIP = 300;

  /** Reading a byte of a suffix: {@code compare --rows next}. */
  private static final double STORED_BYTE = 0.7;

  /**
   * Looking for a literal in a term, and in a byte of its suffix: {@code bench regret --each}.
   * These are for a common literal, since a rare one is searched for anyway.
   */
  private static final double LITERAL_TERM = 6;

  private static final double LITERAL_BYTE = 0.2;

  /** What a match adds to a scan: {@code compare --rows rival-count-wide}. */
  public static final double FOUND_TERM = 30;

  /** Looking at the last byte or code of a term: {@code compare --rows shape-last}. */
  private static final double ENDING_TERM = 5;

  /** Giving a matcher a term, and a byte of it: {@code compare --rows shape-year}. */
  private static final double MATCHED_TERM = 12;

  private static final double MATCHED_BYTE = 2;

  /**
   * Analysing an automaton, and each transition of it: a profile of {@code compare --rows rare}.
   */
  public static final double ANALYSIS = 5_000;

  public static final double ANALYSED_TRANSITION = 150;

  /**
   * Determinizing an NFA of a usual size, as a share for one segment: {@code compare --rows nfa}.
   */
  public static final double DETERMINIZING = 20_000;

  /** Probing for one character of a list of patterns: {@code bench queries --parts lists}. */
  public static final double PROBED_CHARACTER = 500;

  /** Finding a gram's block set, and reading one: a profile of {@code compare --rows rival}. */
  public static final double GRAM = 10;

  private static final double SET = 20;
  private static final double SET_WORD = 1;

  /** A partition's first few blocks take so much more, until its phrases are at hand. */
  private static final double COLD_BYTE = 1;

  private static final double COLD_TABLE = 10_000;

  /** What a step of a walk waits for memory: {@code compare --rows mid}. */
  private static final double COLD_STEP = 250;

  /**
   * Once all of an index has been waited for, steps wait no more: {@code bench queries --parts
   * lists}.
   */
  private static final double COLD_INDEX_BYTE = 0.5;

  /** What a term far from the last waits for memory: {@code bench regret --requests}. */
  private static final double COLD_TERM = 400;

  /** A term is assembled from about this many suffixes of its block. */
  private static final int SUFFIXES_PER_TERM = 3;

  private static final int TERMS_PER_BLOCK = 32;

  public double lfStep() {
    double levels = FIXED_LEVELS + Math.max(1, (double) indexBytes * Byte.SIZE / rows);
    return levels * LEVEL + jump();
  }

  /** How many steps of {@code locate} can be taken in some time. */
  public long stepsWithin(double nanos) {
    double cold = nanos / (lfStep() + COLD_STEP);
    return (long) Math.max(cold, (nanos - COLD_INDEX_BYTE * indexBytes) / lfStep());
  }

  /** The least that a search of the permuterm index costs. */
  public double search() {
    return SEARCH / LF_STEP * (LF_STEP + jump());
  }

  /** Walking so many rows, each on its own, back to the starts of their terms. */
  public double locate(double count) {
    return count * rows / terms / 2 * lfStep();
  }

  /** Reading one block set. */
  public double readSet() {
    return SET + SET_WORD * terms / TERMS_PER_BLOCK / Long.SIZE + jump();
  }

  /** What it adds to reading so many terms that their blocks are scattered over a range. */
  public double skips(double count, int range) {
    return Math.min(count, range - count) / TERMS_PER_BLOCK * (BLOCK + jump())
        + Math.min(count * meanSuffix() * COLD_BYTE, COLD_TABLE);
  }

  /** Decoding the whole transform. */
  public double decoding() {
    return rows * BULK_ROW;
  }

  /** Reading so many terms in order, and giving each to a matcher. */
  public double match(double count) {
    return readInOrder(count) + count * (MATCHED_TERM + MATCHED_BYTE * meanSuffix());
  }

  /** Looking for a literal anywhere in so many terms. */
  public double findLiteral(double count) {
    return readUndecoded(count) + count * (LITERAL_TERM + LITERAL_BYTE * meanSuffix());
  }

  /** Looking for one byte at the ends of so many terms. */
  public double findEndings(double count) {
    return readUndecoded(count) + count * ENDING_TERM;
  }

  /** Stored suffixes are searched as they are. */
  private double readUndecoded(double count) {
    return walked ? readInOrder(count) : count * BLOCK / TERMS_PER_BLOCK;
  }

  /**
   * What reading so many matches adds to a search and not to a scan. A scan of stored suffixes
   * builds few terms either, so only walked ones count.
   */
  public double readLocated(double count, int range) {
    return walked ? read(count, range) : 0;
  }

  /** Reading so many terms, which lie anywhere in a range of them. */
  private double read(double count, int range) {
    return Math.min(count * readOne(), readInOrder(range));
  }

  /** As {@link #read}, and matching each from its start. */
  public double verify(double count, int range) {
    return read(count, range) + count * (MATCHED_TERM + MATCHED_BYTE * rows / terms);
  }

  /** Building one term anywhere, from its block and the tree: {@code bench regret --requests}. */
  public double build() {
    return walked ? readOne() : COLD_TERM + 2 * (BLOCK + jump()) + STORED_BYTE * rows / terms;
  }

  /** Whether so many scattered terms are better had by reading all. */
  public boolean isDense(double count) {
    return count * readOne() > readInOrder(terms);
  }

  private double readInOrder(double count) {
    double bytes = count * meanSuffix();
    return count * BLOCK / TERMS_PER_BLOCK
        + (walked ? Math.min(bytes * lfStep(), decoding()) : bytes * STORED_BYTE);
  }

  private double readOne() {
    double suffixes =
        walked
            ? Math.min(SUFFIXES_PER_TERM * meanSuffix(), (double) rows / terms) * lfStep()
            : TERMS_PER_BLOCK * meanSuffix() * STORED_BYTE;
    return BLOCK + jump() + suffixes;
  }

  private double meanSuffix() {
    return (double) suffixBytes / terms;
  }

  private double jump() {
    return paged ? PAGE : 0;
  }
}
