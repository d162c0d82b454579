<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lucenecpi</groupId>
    <artifactId>lucene-cpi-node-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../node-parent/pom.xml</relativePath>
  </parent>

  <artifactId>lucene-cpi-opensearch</artifactId>
  <name>lucene-cpi-opensearch</name>
  <description>Fast wildcard and regexp queries on chosen OpenSearch fields.</description>

  <properties>
    <host.name>opensearch</host.name>
    <host.version>2.19.6</host.version>
    <host.lucene.version>9.12.3</host.lucene.version>
    <host.versions>2\.19\..*</host.versions>
    <host.advice>OpenSearch 2.19 builds by default, and 3.5 or later with -Plucene10.</host.advice>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Log4j's jars must be of one release, whichever the server's pom names. -->
      <dependency>
        <groupId>org.apache.logging.log4j</groupId>
        <artifactId>log4j-bom</artifactId>
        <version>2.25.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>${host.lucene.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${host.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The distribution ships these four, but the server's pom does not pull them in. -->
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch-plugin-classloader</artifactId>
      <version>${host.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.spatial4j</groupId>
      <artifactId>spatial4j</artifactId>
      <version>0.7</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.15.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- Log4j's classes carry these annotations, and javac warns if it cannot read them. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.annotation.versioning</artifactId>
      <version>1.1.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opensearch.plugin</groupId>
      <artifactId>transport-netty4-client</artifactId>
      <version>${host.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lucene10</id>
      <properties>
        <host.version>3.9.0</host.version>
        <host.lucene.version>10.5.1</host.lucene.version>
        <host.versions>3\.([5-9]|\d\d)\..*</host.versions>
      </properties>
    </profile>
  </profiles>
</project>
