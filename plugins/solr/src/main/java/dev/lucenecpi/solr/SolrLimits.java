package dev.lucenecpi.solr;

import dev.lucenecpi.query.CpiRewrite;
import dev.lucenecpi.query.RequestLimits;
import dev.lucenecpi.solr.values.CallStack;
import dev.lucenecpi.solr.values.Refusals;
import java.util.Map;
import org.apache.solr.common.SolrException;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QueryLimits;

/** One request's limits, such as {@code timeAllowed}, and its share of the {@link HeapBudget}. */
final class SolrLimits implements RequestLimits {
  /** Holds no request, since Solr caches a query and runs it again for others. */
  static final CpiRewrite REWRITE = CpiRewrite.within(unused -> current());

  private final QueryLimits limits;
  private long held;
  private boolean ended;

  private SolrLimits(QueryLimits limits) {
    this.limits = limits;
  }

  /** Returns those of the request that this thread serves. */
  static RequestLimits current() {
    SolrRequestInfo request = SolrRequestInfo.getRequestInfo();
    if (request == null || request.getReq() == null) {
      return RequestLimits.NONE;
    }
    Map<Object, Object> context = request.getReq().getContext();
    synchronized (context) { // Facets may run on several threads.
      if (context.get(SolrLimits.class) instanceof SolrLimits known && !known.hasEnded()) {
        return known;
      }
      SolrLimits fresh = new SolrLimits(request.getLimits());
      request.addCloseHook(fresh::end);
      context.put(SolrLimits.class, fresh);
      return fresh;
    }
  }

  @Override
  public void checkTime() {
    Refusals.ifPast(limits);
  }

  /** What is reserved after the end could never be given back. */
  @Override
  public synchronized void reserve(long bytes) {
    if (ended) {
      return;
    }
    try {
      HeapBudget.OF_NODE.take(bytes, held);
      held += bytes;
    } catch (SolrException refusal) {
      if (!CallStack.isInWriter()) {
        throw refusal;
      }
    }
  }

  @Override
  public synchronized void release(long bytes) {
    long released = Math.min(bytes, held);
    HeapBudget.OF_NODE.giveBack(released);
    held -= released;
  }

  private synchronized void end() {
    release(held);
    ended = true;
  }

  private synchronized boolean hasEnded() {
    return ended;
  }
}
