<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gaiasel</groupId>
    <artifactId>gaiasel</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>gaiasel-loader</artifactId>
  <description>Maps, catalogues and samples into PostgreSQL, and the simulator.</description>

  <dependencies>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-db</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-adql</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-remote</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
