<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Only an aggregator: java/ builds on its own, and holds the version. -->
  <groupId>org.noncross</groupId>
  <artifactId>noncross-root</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <modules>
    <module>java</module>
  </modules>

  <build>
    <plugins>
      <!-- So that "mvn spotless:apply" reaches the modules from here. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>tests/benchmarks/kernels</module>
      </modules>
    </profile>
  </profiles>
</project>
