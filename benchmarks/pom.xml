<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gramlens</groupId>
    <artifactId>gramlens-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>gramlens-benchmarks</artifactId>
  <description>The harness behind docs/performance.md</description>

  <dependencies>
    <dependency>
      <groupId>dev.gramlens</groupId>
      <artifactId>gramlens-server</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
