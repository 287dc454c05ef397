<?xml version="1.0" encoding="UTF-8"?>
<!-- What benchmarks/run builds. The root's list of modules would make Maven fetch and start Tycho, even if none needs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.krylov</groupId>
  <artifactId>krylov-benchmarks-reactor</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>../core</module>
    <module>pom.xml</module>
  </modules>
</project>
