<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>

  <!-- Optional: {!cpi f=url ignoreCase=true}*foo*. Ordinary wildcards do not need it. -->
  <queryParser name="cpi" class="dev.lucenecpi.solr.CpiQParserPlugin"/>

  <!-- Optional: a field with fewer bytes of terms in a segment gets no permuterm index there.
       An empty value keeps the default. -->
  <codecFactory class="dev.lucenecpi.solr.CpiCodecFactory">
    <str name="scanBelow">${cpi.scanBelow:}</str>
  </codecFactory>

  <updateHandler>
    <updateLog/>
    <autoCommit>
      <maxTime>15000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <query>
    <filterCache size="512"/>
  </query>

  <requestHandler name="/select" class="solr.SearchHandler"/>
</config>
