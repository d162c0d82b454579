package dev.lucenecpi.cli.index;

import dev.lucenecpi.cli.source.BadInputException;
import dev.lucenecpi.cli.source.Progress;
import dev.lucenecpi.cli.source.SourceIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOSupplier;

/** Copies an index segment by segment, with some fields in another postings format. */
public final class IndexRewriter {
  private IndexRewriter() {}

  /** Writes the copy to {@code path} and opens it. Until it is whole, it has no commit. */
  public static SourceIndex rewrite(
      SourceIndex source, Target target, Predicate<String> fields, Path path) throws IOException {
    SegmentInfos commit = source.commit();
    IndexWriterConfig config =
        configLike(source, commit).setCodec(new RewriteCodec(source.segments(), target, fields));
    try (Progress progress =
            Progress.startBytes("Writing " + target.format(), bytesToWrite(commit));
        Directory directory = new ProgressDirectory(FSDirectory.open(path), progress);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (SegmentReader segment : source.segments()) {
        segment.checkIntegrity(); // The copy's new checksums would vouch for any damage.
        writer.getConfig().setMergePolicy(new SameShape(segment.getSegmentInfo()));
        writer.addIndexes(PlainVectorsReader.wrap(segment));
      }
      writer.setLiveCommitData(commit.getUserData().entrySet());
      writer.commit();
    } catch (UnsupportedOperationException e) {
      throw new BadInputException(
          "a field's format can no longer be written: " + e.getMessage(), e);
    }
    return SourceIndex.open(path);
  }

  private static IndexWriterConfig configLike(SourceIndex source, SegmentInfos commit) {
    FieldInfos fields = FieldInfos.getMergedFieldInfos(source.reader());
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setCommitOnClose(false)
            .setMergeScheduler(new SerialMergeScheduler())
            .setIndexCreatedVersionMajor(commit.getIndexCreatedVersionMajor())
            .setSoftDeletesField(fields.getSoftDeletesField())
            .setParentField(fields.getParentField());
    // Each segment's sort starts with the index's own, so the shortest holds for all.
    List<Sort> sorts = commit.asList().stream().map(each -> each.info.getIndexSort()).toList();
    if (!sorts.contains(null)) {
      sorts.stream()
          .min(Comparator.comparingInt(sort -> sort.getSort().length))
          .ifPresent(config::setIndexSort);
    }
    return config;
  }

  /** An estimate. What goes into a compound file is written twice. */
  private static long bytesToWrite(SegmentInfos commit) throws IOException {
    long bytes = 0;
    for (SegmentCommitInfo segment : commit) {
      bytes += segment.sizeInBytes() * (segment.info.getUseCompoundFile() ? 2 : 1);
    }
    return bytes;
  }

  /** Merges nothing, drops nothing, and packs a segment's copy as the segment is packed. */
  private static final class SameShape extends FilterMergePolicy {
    private final boolean compound;

    SameShape(SegmentCommitInfo original) {
      super(NoMergePolicy.INSTANCE);
      compound = original.info.getUseCompoundFile();
    }

    @Override
    public boolean useCompoundFile(SegmentInfos all, SegmentCommitInfo copy, MergeContext context) {
      return compound;
    }

    @Override
    public boolean keepFullyDeletedSegment(IOSupplier<CodecReader> segment) {
      return true;
    }
  }
}
