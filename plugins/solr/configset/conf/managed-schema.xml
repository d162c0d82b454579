<?xml version="1.0" encoding="UTF-8"?>
<schema name="lucene-cpi" version="1.7">
  <!-- For most fields. They can sort, facet and collapse, and their doc values keep no terms. -->
  <fieldType name="string_shared" class="solr.StrField" postingsFormat="CPIFast" docValuesFormat="CPI"/>
  <!-- The same without doc values. -->
  <fieldType name="string_cpifast" class="solr.StrField" postingsFormat="CPIFast" docValues="false"/>
  <!-- The smallest index, for fields that are searched mostly by pattern. -->
  <fieldType name="string_cpi" class="solr.StrField" postingsFormat="CPI" docValues="false"/>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="plong" class="solr.LongPointField"/>

  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="plong" indexed="false" stored="false"/>
  <field name="url" type="string_shared"/>

  <dynamicField name="*_cpi" type="string_cpi"/>
  <dynamicField name="*_cpifast" type="string_cpifast"/>
  <dynamicField name="*_shared" type="string_shared"/>
  <dynamicField name="*_s" type="string"/>
</schema>
