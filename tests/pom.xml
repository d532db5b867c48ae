<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sward</groupId>
    <artifactId>sward-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>sward-tests</artifactId>
  <name>sward-tests</name>
  <description>Tests that cross modules.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sward</groupId>
      <artifactId>sward-showcase</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sward</groupId>
      <artifactId>sward-examples</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
