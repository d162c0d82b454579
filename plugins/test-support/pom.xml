<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lucenecpi</groupId>
    <artifactId>lucene-cpi</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lucene-cpi-test-support</artifactId>
  <name>lucene-cpi-test-support</name>
  <description>What the tests and measurements of all three plugins share.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lucenecpi</groupId>
      <artifactId>lucene-cpi-measure</artifactId>
    </dependency>
  </dependencies>
</project>
