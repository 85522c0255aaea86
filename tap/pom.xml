<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gaiasel</groupId>
    <artifactId>gaiasel</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>gaiasel-tap</artifactId>
  <description>The TAP service.</description>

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
      <artifactId>gaiasel-gateway</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-loader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-plots</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
    <dependency>
      <groupId>com.zaxxer</groupId>
      <artifactId>HikariCP</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
