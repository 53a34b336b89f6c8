<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gramlens</groupId>
    <artifactId>gramlens-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>gramlens-protocol-tests</artifactId>
  <description>Black-box tests of the packaged server, over real stdio and in real Neovim</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
