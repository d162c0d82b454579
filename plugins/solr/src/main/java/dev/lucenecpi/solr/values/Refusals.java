package dev.lucenecpi.solr.values;

import static org.apache.lucene.index.IndexWriter.MAX_TERM_LENGTH;

import java.util.List;
import org.apache.lucene.index.FilteredTermsEnum;
import org.apache.lucene.search.ScoringRewrite;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;
import org.apache.solr.search.TermsQParserPlugin;
import org.apache.solr.uninverting.DocTermOrds;
import org.apache.solr.uninverting.UninvertingReader;
import org.apache.solr.update.DirectUpdateHandler2;

/** Ends a request that cannot be given a string field's answer. */
public final class Refusals {
  /** What gathers the keys of a graph, and of a join without scores. */
  private static final List<String> JOINS =
      List.of(
          "org.apache.solr.search.join.GraphEdgeCollector",
          "org.apache.lucene.search.join.TermsCollector");

  /** A document scores as the first of its keys, and stand-ins that start alike are in no order. */
  private static final List<String> SCORING_JOINS =
      List.of("org.apache.lucene.search.join.TermsWithScoreCollector");

  private Refusals() {}

  /**
   * Returns HTTP 400 for something that the field's type does not do.
   *
   * @param action what it cannot do, such as "sort"
   * @param field the field's name
   * @return the exception to throw
   */
  public static SolrException cannot(String action, String field) {
    return new SolrException(
        ErrorCode.BAD_REQUEST,
        "Field '" + field + "' is a CpiWildcardField, which cannot " + action);
  }

  /**
   * Returns HTTP 400 for a request that needs doc values.
   *
   * @param field the name of a field that has none
   * @return the exception to throw
   */
  public static SolrException withoutDocValues(String field) {
    return cannot("serve this request until it is reindexed with docValues=true", field);
  }

  /**
   * Throws if a request is reading doc values, and not if a searcher is being opened.
   *
   * @param field the field's name
   */
  public static void ifReadingDocValues(String field) {
    if (CallStack.has(UninvertingReader.class.getName(), "getType") && !CallStack.isInWriter()) {
      throw withoutDocValues(field);
    }
  }

  /**
   * Throws if a deletion lists a value that a {@link StandIn} would hide. The parser does not say
   * whether it will look in the terms, or in a table that Solr builds in place of doc values.
   *
   * @param type the name of the field's type
   * @param bytes the value's length
   */
  public static void ifListedForDeletion(String type, int bytes) {
    if (bytes > StandIn.KEPT_BYTES
        && CallStack.has(TermsQParserPlugin.class.getName(), "parse")
        && CallStack.has(DirectUpdateHandler2.class.getName(), "deleteByQuery")) {
      throw new SolrException(
          ErrorCode.BAD_REQUEST,
          ("Type '"
                  + type
                  + "' is a CpiWildcardField, which cannot delete by {!terms} with a value")
              + (" of over " + StandIn.KEPT_BYTES + " bytes: use {!term} or the standard parser"));
    }
  }

  /** Returns a value, or its {@link StandIn} if it is bound for a table that has no room for it. */
  static BytesRef fit(String field, BytesRef value) {
    if (value.length <= MAX_TERM_LENGTH) {
      return value;
    } else if (CallStack.isAskedBy(JOINS)) {
      return StandIn.of(value);
    } else if (CallStack.isAskedBy(SCORING_JOINS)) {
      return refuse("score a join along", field, value);
    } else if (CallStack.has("org.apache.lucene.search.grouping.TermGroupSelector", "advanceTo")) {
      return refuse("group by", field, value);
    } else if (CallStack.has(ScoringRewrite.class.getName(), "rewrite")
        && !CallStack.has(FilteredTermsEnum.class.getName(), "next")) { // That has yet to test it.
      return refuse("expand a pattern of {!complexphrase} to", field, value);
    }
    return CallStack.has(DocTermOrds.class.getName(), "uninvert")
            || CallStack.has(UninvertingReader.class.getName(), "get")
        ? refuse("count", field, value)
        : value;
  }

  /** A writer cannot be refused, and shows no value to the user. */
  private static BytesRef refuse(String action, String field, BytesRef value) {
    if (CallStack.isInWriter()) {
      return StandIn.of(value);
    }
    throw cannot(action + " values of over " + MAX_TERM_LENGTH + " bytes", field);
  }

  /**
   * Throws if a request is past {@code timeAllowed} or another of its limits. Solr then reports
   * partial results, and caches nothing.
   *
   * @param limits the request's
   */
  public static void ifPast(QueryLimits limits) {
    if (limits.shouldExit() && !CallStack.isInWriter()) {
      throw new QueryLimitsExceededException(limits.formatExceptionMessage("cpi"));
    }
  }
}
