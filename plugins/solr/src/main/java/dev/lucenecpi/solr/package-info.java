/**
 * Field types, a query parser and a codec factory for Solr. The postings formats need no code here:
 * Solr finds them by the name in a field's {@code postingsFormat} attribute.
 */
package dev.lucenecpi.solr;
