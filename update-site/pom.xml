<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.krylov</groupId>
    <artifactId>krylov-parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>krylov-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Krylov Anomaly Detection update site</name>

  <dependencies>
    <dependency>
      <groupId>org.krylov</groupId>
      <artifactId>org.krylov.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Without the feature in the same build, Tycho would leave an empty site. -->
    <dependency>
      <groupId>org.krylov</groupId>
      <artifactId>org.krylov.knime.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
