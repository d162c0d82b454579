package dev.lucenecpi.solr;

import com.carrotsearch.randomizedtesting.annotations.ThreadLeakFilters;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakLingering;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressFileSystems;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressSysoutChecks;
import org.apache.lucene.tests.util.QuickPatchThreadsFilter;
import org.apache.solr.SolrIgnoredThreadsFilter;

/** Stands in for {@code SolrTestCase}, which in 10.0.0 starts only within Solr's source tree. */
@ThreadLeakFilters(filters = {SolrIgnoredThreadsFilter.class, QuickPatchThreadsFilter.class})
@ThreadLeakLingering(linger = 10_000)
@SuppressFileSystems("*")
@SuppressSysoutChecks(bugUrl = "Solr logs each request that it refuses")
public abstract class StandaloneTestCase extends LuceneTestCase {}
