<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip that Elasticsearch and OpenSearch install: a descriptor and jars, with no folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/plugin/plugin-descriptor.properties</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../../LICENSE</source>
      <destName>LICENSE.txt</destName>
    </file>
    <file>
      <source>../../NOTICE</source>
      <destName>NOTICE.txt</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>dev.lucenecpi:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
