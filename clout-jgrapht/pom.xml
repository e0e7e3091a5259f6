<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.clout</groupId>
    <artifactId>clout-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>clout-jgrapht</artifactId>
  <name>Clout for JGraphT</name>
  <description>Every game and value as a JGraphT VertexScoringAlgorithm.</description>

  <properties>
    <module.name>dev.clout.jgrapht</module.name>
    <javadoc.classpath>true</javadoc.classpath>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.clout</groupId>
      <artifactId>clout-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>${jgrapht.version}</version>
    </dependency>
  </dependencies>
</project>
