<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.moldable</groupId>
    <artifactId>moldable</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>moldable-exact</artifactId>
  <name>Moldable exact solvers</name>
  <description>Optimal schedules by OR-Tools CP-SAT, kept apart because of its native library.</description>

  <dependencies>
    <dependency>
      <groupId>org.moldable</groupId>
      <artifactId>moldable-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
    </dependency>
    <dependency>
      <groupId>org.moldable</groupId>
      <artifactId>moldable-solver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
